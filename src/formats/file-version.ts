/** Of saved files and reports. A reader opens this version and earlier ones. */
export const FILE_VERSION = 1;
