"""Pure rules for values: what is wrong with one, and how to repair it. Needs no ComfyUI."""
