"""Which of the parts that a failed node was given do not belong together."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from .errors import Error
from .misfits import Misfit, of_kind
from .parts import ControlNet, Latent, Model, Part, Text, Vae, Vision, VisionEncoder
from .sizes import size_misfits

# Returns what made a text or a latent: the type of its output, and the part if it can be read.
SourceOf = Callable[[Part], tuple[str, Part | None]]


def find_misfits(parts: Sequence[Part], error: Error, source_of: SourceOf) -> list[Misfit]:
    """Returns the misfits, those that the error is about first, or none if it is about none."""
    models = of_kind(parts, Model)
    model = _model_at_fault(models, error)
    found = list(_vae_misfits(parts, model, error, source_of))
    if model:
        found += _text_misfits(parts, model, error, source_of)
        found += _controlnet_misfits(parts, model, error)
        found += _latent_misfits(parts, model, error, source_of)
    if not any(it.is_shown for it in found):
        found += islice(_vision_misfits(parts, model, error), 1)
    if model and not any(it.is_shown for it in found):
        found += _input_misfits(parts, model, error)
    if not any(it.is_shown for it in found):
        found += islice(size_misfits(parts, model, error), 1)
    shown = [it for it in found if it.is_shown]
    # Misfits that the error is not about would fail the next run. They are added only for a single
    # stock model, since a pack's may adapt its inputs.
    if model and model.is_stock and all(it.core is model.core for it in models):
        is_explained = shown or (error.is_about_size and error.is_inside(model.core))
        return shown + [it for it in found if is_explained and not it.is_shown]
    return shown


def _model_at_fault(models: list[Model], error: Error) -> Model | None:
    """Returns the model that was running, or any if they are all of one family."""
    candidates = [it for it in models if error.is_inside(it.core)] or models
    return candidates[0] if len({it.family for it in candidates}) == 1 else None


def _text_misfits(
    parts: Sequence[Part], model: Model, error: Error, source_of: SourceOf
) -> Iterator[Misfit]:
    texts = of_kind(parts, Text)
    for text in texts:
        takes = model.text_width
        if not takes and error.widths and error.is_inside(model.core):
            takes = error.widths[1] if error.widths[0] == text.width else None
        if not takes or text.width == takes:
            continue
        # SDXL takes the pooled text before the text itself, so its error is about that.
        is_pooled_wrong = error.widths is not None and error.widths[1] == model.pooled_width
        is_pooled_missing = (
            not text.has_pooled and error.lacks_argument and "encode_adm" in error.functions
        )
        is_shown = error.names(text.width, takes) or is_pooled_wrong or is_pooled_missing
        # A text that fits may be the only one in use: at cfg 1, the negative is not.
        if is_shown or all(it.width != takes for it in texts):
            # Stable Video and its like take an image's embedding in place of a text.
            is_image = source_of(text)[0] == VisionEncoder.type_name
            rule = "fit.clip_vision" if is_image else "fit.text_encoder"
            names = {"model": model.family}
            yield Misfit(rule, text, model, "width", text.width, takes, is_shown, names)


def _controlnet_misfits(parts: Sequence[Part], model: Model, error: Error) -> Iterator[Misfit]:
    for control in of_kind(parts, ControlNet):
        if model.text_width and control.width != model.text_width:
            is_inside = error.is_inside(control.core, control.holder)
            is_shown = is_inside and (error.is_about_size or error.lacks_argument)
            rule, names = "fit.controlnet_width", {"model": model.family}
            if control.family and control.family != model.family:
                rule, names = "fit.controlnet", {**names, "family": control.family}
            widths = (control.width, model.text_width)
            yield Misfit(rule, control, model, "width", *widths, is_shown, names)


def _latent_misfits(
    parts: Sequence[Part], model: Model, error: Error, source_of: SourceOf
) -> Iterator[Misfit]:
    latents = of_kind(parts, Latent)
    has_fitting = any(it.channels == model.channels and not it.is_guide for it in latents)
    for latent in latents:
        if not model.channels or latent.channels == model.channels:
            continue
        source_type, source = source_of(latent)
        channels = (latent.channels, model.channels)
        # The model was running on these very channels when a size went wrong.
        is_shown = error.is_about_size and error.sampled_channels == latent.channels
        if latent.is_guide:
            # Several latents may be stacked in a guide, so only its VAE tells what it is for.
            is_wrong, is_shown = isinstance(source, Vae), _is_in_first_layer(model, error)
        elif latent.is_empty():
            # ComfyUI's samplers refit an empty latent, but a pack's may not.
            is_shown |= error.channels == channels and error.is_inside(model.core)
            is_wrong = is_shown
        else:
            is_shown |= error.names(*channels) and not _is_in_vae(parts, error)
            is_wrong = is_shown or not has_fitting
        if is_wrong:
            rule = "fit.vae" if source_type == Vae.type_name else "fit.latent"
            names = {"model": model.family}
            yield Misfit(rule, latent, model, "channels", *channels, is_shown, names)


def _is_in_first_layer(model: Model, error: Error) -> bool:
    return error.channels is not None and error.channels[1] == model.input_channels


def _is_in_vae(parts: Sequence[Part], error: Error) -> bool:
    return error.is_inside(*(vae.core for vae in of_kind(parts, Vae)))


def _vae_misfits(
    parts: Sequence[Part], model: Model | None, error: Error, source_of: SourceOf
) -> Iterator[Misfit]:
    """Yields those of a VAE that failed to decode."""
    is_decoding = any(name.startswith("decode") for name in error.functions)
    is_refused = is_decoding and (error.is_about_size or error.lacks_axis)
    latents = [it for it in of_kind(parts, Latent) if not it.is_guide]
    for vae in (it for it in of_kind(parts, Vae) if it.channels):
        is_inside = is_refused and error.is_inside(vae.core)
        # A node that samples and then decodes gives the VAE a latent of its model's.
        if is_inside and model and model.channels and model.channels != vae.channels:
            names, channels = {"model": model.family}, (vae.channels, model.channels)
            yield Misfit("fit.vae", vae, model, "channels", *channels, names=names)
            continue
        for latent in latents:
            channels = (vae.channels, latent.channels)
            is_named = error.channels == channels[::-1] and (is_inside or not model)
            if vae.channels == latent.channels:
                if is_inside and error.lacks_axis and vae.is_video and latent.axes == 4:
                    yield Misfit("fit.video_vae", vae, latent, "axes", 5, 4)
            elif is_named or (is_inside and not model):
                _, source = source_of(latent)
                names = {"model": source.family} if isinstance(source, Model) else {}
                rule = "fit.vae" if names else "fit.vae_latent"
                yield Misfit(rule, vae, latent, "channels", *channels, names=names)


def _vision_misfits(parts: Sequence[Part], model: Model | None, error: Error) -> Iterator[Misfit]:
    running = model if model and error.is_inside(model.core) else None
    for vision in (it for it in parts if isinstance(it, Vision | VisionEncoder)):
        for width in vision.widths:
            takes = _vision_width_taken(width, running, error)
            if takes and takes != width:
                yield Misfit("fit.clip_vision", vision, running, "width", width, takes)


def _vision_width_taken(width: int, running: Model | None, error: Error) -> int | None:
    """Returns the width that was wanted, if the error is about this one."""
    if running and running.vision_width:
        return running.vision_width if error.names(width, running.vision_width) else None
    # In a model that is known to take no image, 768 or 1280 is the width of something else.
    if running and running.text_width:
        return None
    return error.widths[1] if error.widths and error.widths[0] == width else None


def _input_misfits(parts: Sequence[Part], model: Model, error: Error) -> Iterator[Misfit]:
    """A video model takes its images as further channels beside the latent's."""
    latents = of_kind(parts, Latent)
    if model.is_video and error.channels and _is_in_first_layer(model, error):
        given, takes = error.channels
        is_text_to_video = takes == model.channels
        rule = "fit.text_to_video" if is_text_to_video else "fit.image_to_video"
        other = max(latents, key=lambda it: it.is_guide, default=None)
        if given > takes or not is_text_to_video:
            yield Misfit(rule, model, other, "input channels", takes, given)
