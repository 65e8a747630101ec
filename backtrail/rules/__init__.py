"""Pure rules for values: what is wrong with one, and how to convert it. Needs no ComfyUI."""
