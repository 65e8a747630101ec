# What ComfyUI would detect in a file's weights, beyond a family's own config. A family also gets
# the entries of the classes that it derives from. Those in lower case are only shared.

unet: &unet
  image_size: 32
  in_channels: 4
  out_channels: 4
  context_dim: 1024
  channel_mult: [1]
  num_res_blocks: [1]
  transformer_depth_middle: 1
  transformer_depth_output: [0, 0]
  use_spatial_transformer: true
  legacy: false
flux: &flux
  in_channels: 16
  out_channels: 16
  patch_size: 2
  vec_in_dim: 768
  context_in_dim: 4096
  hidden_size: 3072
  mlp_ratio: 4.0
  num_heads: 24
  depth: 1
  depth_single_blocks: 1
  axes_dim: [16, 56, 56]
  theta: 10000
  qkv_bias: true
cosmos: &cosmos
  max_img_h: 240
  max_img_w: 240
  max_frames: 128
  in_channels: 16
  out_channels: 16
  patch_spatial: 2
  patch_temporal: 1
  pos_emb_cls: rope3d
  model_channels: 2048
  num_heads: 16
  use_adaln_lora: true

SD15:
  <<: *unet
SD20:
  <<: *unet
SDXL:
  <<: *unet
SDXLRefiner:
  <<: *unet
SVD_img2vid:
  <<: *unet
  extra_ff_mix_layer: true
  use_spatial_context: true
  merge_strategy: learned_with_images
  merge_factor: 0.0
  video_kernel_size: [3, 1, 1]
Stable_Zero123:
  <<: *unet
Stable_Cascade_C:
  blocks: [[1, 1], [1, 1]]
Stable_Cascade_B:
  blocks: [[1, 1, 1, 1], [1, 1, 1, 1]]
SD3:
  depth: 2
  input_size: null
  adm_in_channels: 2048
  num_patches: 36864
  pos_embed_max_size: 192
  context_embedder_config:
    {
      params: { in_features: 4096, out_features: 128 },
      target: torch.nn.Linear
    }
StableAudio3:
  io_channels: 256
  timestep_features_type: expo
AuraFlow:
  n_layers: 2
Flux:
  <<: *flux
  guidance_embed: false
  txt_ids_dims: []
Flux2:
  in_channels: 128
  out_channels: 128
  patch_size: 1
  context_in_dim: 15360
LongCatImage:
  <<: *flux
  guidance_embed: false
  txt_ids_dims: []
GenmoMochi:
  in_channels: 12
  use_t5: true
  qk_norm: true
  patch_size: 2
  num_heads: 24
  hidden_size_x: 3072
  hidden_size_y: 1536
  mlp_ratio_x: 4.0
  mlp_ratio_y: 4.0
  qkv_bias: false
HunyuanVideo:
  <<: *flux
  patch_size: [1, 2, 2]
  guidance_embed: false
  byt5: false
  meanflow: false
  meanflow_sum: false
  use_cond_type_embedding: false
  vision_in_dim: null
HunyuanImage21:
  context_in_dim: 3584
  patch_size: [1, 1]
  vec_in_dim: null
  in_channels: 64
  out_channels: 64
  axes_dim: [64, 64]
HunyuanImage21Refiner:
  context_in_dim: 3584
  patch_size: [1, 1, 1]
  vec_in_dim: null
  in_channels: 128
  out_channels: 64
HunyuanVideo15:
  context_in_dim: 3584
  patch_size: [1, 1, 1]
  vec_in_dim: null
  in_channels: 65
  out_channels: 32
HunyuanVideo15_SR_Distilled:
  context_in_dim: 3584
  patch_size: [1, 1, 1]
  vec_in_dim: null
  out_channels: 32
CosmosT2V:
  <<: *cosmos
  block_x_format: THWBD
CosmosT2IPredict2:
  <<: *cosmos
Anima:
  <<: *cosmos
Lumina2:
  in_channels: 16
  dim: 2304
  cap_feat_dim: 2304
  n_heads: 24
  n_kv_heads: 8
  axes_dims: [32, 32, 32]
  axes_lens: [300, 512, 512]
ZImage:
  dim: 3840
  cap_feat_dim: 2560
  n_heads: 30
  n_kv_heads: 30
  axes_dims: [32, 48, 48]
  z_image_modulation: true
ZImagePixelSpace:
  in_channels: 3
  decoder_in_channels: 12
WAN21_T2V:
  num_layers: 1
WAN22_T2V:
  in_dim: 48
WAN21_Vace:
  vace_layers: 1
  vace_in_dim: 96
HiDream:
  patch_size: 2
  in_channels: 16
  caption_channels: [4096, 4096]
  llama_layers: [0, 1]
  axes_dims_rope: [64, 32, 32]
  text_emb_dim: 768
Chroma:
  <<: *flux
  in_channels: 64
  out_channels: 64
  txt_ids_dims: []
  in_dim: 64
  out_dim: 3072
  hidden_dim: 5120
  n_layers: 1
ChromaRadiance:
  in_channels: 3
  out_channels: 3
  patch_size: 16
  nerf_hidden_size: 64
  nerf_mlp_ratio: 4
  nerf_depth: 1
  nerf_max_freqs: 8
  nerf_tile_size: 512
  nerf_final_head_type: conv
  use_x0: false
  nerf_embedder_dtype: null
  use_sequential_txt_ids: false
SeedVR2:
  norm_eps: 1.0e-05
  mlp_type: normal
  num_layers: 10
Kandinsky5:
  visual_embed_dim: 132
