/** Stops the library from ever calling `new Function`, for pages with a strict content security policy. */
export declare function disableCodeGeneration(): void;
