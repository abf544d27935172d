export interface AudioPort {}
