def height(hours: float, amplitude: float = 1.0) -> float:
    """Return the water's height above mean level.

    :param hours: Time since high water.
    :param amplitude: Half the range, in metres.
    """
    raise NotImplementedError


def slack() -> None:
    """Wait for the stream to turn."""
