export const USAGE = `Usage:
  midlet-gl run APP [options]     run APP in headless Chromium
    --for MS                      stop after MS of the app's time (default: at its exit, or 10000)
    --clock virtual|real          default virtual
    --keys "500:FIRE,900:NUM5"    press a key at each time:
                                  UP DOWN LEFT RIGHT FIRE SOFT1 SOFT2 NUM0..NUM9 STAR POUND
    --screenshot FILE.png         the phone's screen at the end
    --screen 240x320              the size of the screen (default: detected)
    --profile NAME                the kind of phone (default: detected)
    --midlet N                    which MIDlet of the suite, counted from 1
    --data DIR                    keep the app's records and files between runs
    --save-state FILE             save the whole machine at the end
    --load-state FILE             start from a saved machine; --for and --keys count from there
    --allow camera,network        what the app may use (default: nothing, and no signal):
                                  camera microphone network platformRequest
    --relay ADDRESS               reach real sockets through a relay; needs --allow network
    --report FILE.json            frames, exit, uncaught exceptions and missing API
  midlet-gl inspect APP [--json]  name, MIDlets, profile, and the API that the runtime lacks
  midlet-gl export APP... -o DIR  a static site that plays the apps
  midlet-gl dev APP [--port N]    serve a TypeScript app, and restart it at each change
  midlet-gl relay [options]       bridge apps' sockets and HTTP to the real network
    --host HOST[:PORT]            a host that apps may reach; repeat it for more (default: none)
    --origin https://example.org  a site whose pages may connect (default: those on this computer)
    --port N                      the relay's own port (default: any free one)
    --token TEXT                  the secret in its address (default: a new one)

APP is a .jar, a .jad, or a TypeScript app: its main module, its folder or its exported site.
`;
