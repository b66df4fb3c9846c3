import { z } from "zod";

// Zod tries `new Function` when its first object schema is made, and a browser reports the try as a breach of the content
// security policy. So a page or worker that has schemas imports this before anything else.
z.config({ jitless: true });
