declare module "bmp-js" {
  /** Pixels are four bytes each: alpha, blue, green, red. Both calls need Node's Buffer. */
  const library: {
    /** `file` must be a Buffer. */
    decode(file: Uint8Array): { data: Uint8Array };
    encode(image: { width: number; height: number; data: Uint8Array }): { data: Uint8Array };
  };
  export default library;
}
