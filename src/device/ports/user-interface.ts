export interface UserInterfacePort {}
