/** The jars that the specs of the player and the command line share. */
export const ECHO_JAR = 'e2e/midlets/player/echo/echo.jar';
export const PAIR_JAR = 'e2e/midlets/player/pair/pair.jar';
export const PAIR_NAME = '<img src=x onerror=alert(1)> & "pair"';
