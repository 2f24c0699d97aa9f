namespace Sariya;

public enum BeamShape
{
    [Spelling("rectangular", "rect", "rectangle")]
    Rectangular,

    [Spelling("T", "tee")]
    T,

    [Spelling("L", "ell")]
    L,

    [Spelling("isolated-T")]
    IsolatedT,

    [Spelling("isolated-L")]
    IsolatedL,
}
