"""What is installed: ComfyUI, its packs and their versions."""
