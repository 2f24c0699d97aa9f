namespace Sariya;

/// <summary>A reinforced section as service loads bend it, elastically. Depths are measured from the compression face.</summary>
internal readonly record struct ServiceSection(Term Width, Term Depth, Term EffectiveDepth, Term TensionSteel)
{
    public Flange? Flange { get; init; }

    /// <summary>Such a flange stiffens the uncracked section and does nothing for the cracked one.</summary>
    public bool IsFlangeInTension { get; init; }

    public Term CompressionSteel { get; init; }

    public Term CompressionBarDepth { get; init; }

    public Flange? CompressionFlange => IsFlangeInTension ? null : Flange;

    public Term FaceWidth => CompressionFlange?.Width ?? Width;

    /// <summary>The concrete alone: its second moment of area, and the distance from its centroid to the tension face.</summary>
    public (Term Inertia, Term ToTensionFace) Gross(Working working, string clause)
    {
        var inertia = Width * Cube(Depth) / 12;
        var toFace = Depth / 2;
        if (Flange is var (flangeWidth, flangeDepth))
        {
            var outstands = working.Step("A_o", "Area of flange beside the web", (flangeWidth - Width) * flangeDepth,
                Unit.SquareMillimetre, clause);
            var centroid = working.Step("y_g", "Depth to the gross section's centroid",
                (Width * Square(Depth) + outstands * flangeDepth) / (2 * (Width * Depth + outstands)), Unit.Millimetre, clause);
            inertia += Width * Depth * Square(Depth / 2 - centroid) + outstands * (Square(flangeDepth) / 12 + Square(centroid - flangeDepth / 2));
            toFace = IsFlangeInTension ? centroid : Depth - centroid;
        }

        return (working.Step("I_gr", "Second moment of the gross section", inertia, Unit.QuarticMillimetre, clause), toFace);
    }

    /// <summary>The cracked section, transformed by a modular ratio: its neutral axis and its second moment of area.</summary>
    public (Term Axis, Term Inertia) Cracked(Working working, Term modularRatio, string clause)
    {
        var (tension, d) = (modularRatio * TensionSteel, EffectiveDepth);
        var (area, moment) = (tension, tension * d);
        var compression = (modularRatio - 1) * CompressionSteel;
        if (CompressionSteel > 0)
        {
            (area, moment) = (area + compression, moment + compression * CompressionBarDepth);
        }

        var below = CompressionFlange is { } flange && Axis(FaceWidth, area, moment) > flange.Depth ? flange : (Flange?)null;
        var (width, outstands) = below is { } over ? (Width, (over.Width - Width) * over.Depth) : (FaceWidth, 0);
        if (below is not null)
        {
            (area, moment) = (area + outstands, moment + outstands * below.Value.Depth / 2);
        }

        var isPlain = below is null && CompressionSteel.Value == 0;
        area = isPlain ? area : working.Step("A_t", "Transformed area outside the web's compression zone", area, Unit.SquareMillimetre, clause);
        moment = isPlain ? moment : working.Step("S_t", "Its moment about the compression face", moment, Unit.CubicMillimetre, clause);
        var x = working.Step("x", "Depth of neutral axis, cracked", Axis(width, area, moment), Unit.Millimetre, clause);
        var inertia = width * Cube(x) / 3 + tension * Square(d - x);
        inertia = CompressionSteel > 0 ? inertia + compression * Square(x - CompressionBarDepth) : inertia;
        inertia = below is { Depth: var thickness } ? inertia + outstands * (Square(thickness) / 12 + Square(x - thickness / 2)) : inertia;
        return (x, working.Step("I_r", "Second moment of the cracked section", inertia, Unit.QuarticMillimetre, clause));
    }

    /// <summary>The root of b x² / 2 + A x − S = 0.</summary>
    private static Term Axis(Term width, Term area, Term moment) => (Sqrt(Square(area) + 2 * width * moment) - area) / width;
}
