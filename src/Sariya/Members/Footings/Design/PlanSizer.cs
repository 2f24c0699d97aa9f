namespace Sariya;

/// <summary>Finds the least plan that the soil or the piles allow at a given depth, with the shape of the top that goes with it.</summary>
internal sealed class PlanSizer(Footing given, Basis basis, List<FootingCombination> cases)
{
    public const double UsualEdge = 200;

    private const double Step = 50;
    private const double LeastProjection = 300;
    private const double LeastPlainProjection = 100;

    /// <summary>No plan is tried whose side is longer, unless its columns ask for it.</summary>
    private const double GreatestSide = 20 * Units.Metre;

    /// <summary>The level ledge round a column, on which its shutters stand.</summary>
    private const double Ledge = 75;

    private readonly Stem[] stems = Stem.AllOn(given);

    private double? strapDepth = given.StrapDepth;

    private Box First => stems[0].Outline;

    private double Projection => given.Plain ? LeastPlainProjection : LeastProjection;

    public FootingLayout At(double depth, double? edge = null)
    {
        var footing = given with { Depth = depth, EdgeDepth = edge ?? given.EdgeDepth };
        return given.RealForm switch
        {
            FootingForm.PileCap => OnPiles(footing),
            FootingForm.Combined => Combined(footing),
            FootingForm.Strap => Strapped(footing),
            _ => Single(footing),
        };
    }

    private static double Up(double size) => Numbers.RoundUp(size, Step);

    /// <summary>The area below which no plan can serve.</summary>
    private double LeastArea(Footing footing, int? column = null)
    {
        var overburden = Math.Min(Concrete.UnitWeight, footing.SoilWeight ?? Pad.UsualSoilWeight) * footing.FoundingDepth ?? 0;
        var least = 0.0;
        foreach (var item in cases)
        {
            var load = column is { } one ? item.Columns[one].Load : item.Columns.Sum(forces => forces.Load);
            var net = GroundCheck.Raised(footing.BearingCapacity!.Value, item).Value - overburden;
            least = item.IsForSoil && net > 0 ? Math.Max(least, (footing.FoundingDepth is null ? 1.1 : 1) * load / net) : least;
        }

        return least;
    }

    /// <summary>The pad projects equally all round, so that its two moments are alike.</summary>
    private FootingLayout Single(Footing footing)
    {
        var (area, excess) =
            (LeastArea(footing), Numbers.RoundDown(Math.Abs(First.Width - First.Height), Step) * Math.Sign(First.Width - First.Height));
        var shortest = Math.Max(Up(First.Width + 2 * Projection), footing.TopLength ?? 0);
        var narrowest = Math.Max(Up(First.Height + 2 * Projection), footing.TopWidth ?? 0);
        if (footing.PlanWidth is { } width)
        {
            return footing.PlanLength is not null || footing.IsStrip
                ? Lay(Shaped(footing))
                : Grow(Math.Max(shortest, area / width), length => Shaped(footing with { PlanLength = length }));
        }

        return (footing.IsStrip ? Units.Metre : footing.PlanLength) is { } known
            ? Grow(Math.Max(narrowest, area / known), size => Shaped(footing with { PlanWidth = size }))
            : Grow(Math.Max(narrowest, Math.Sqrt(area + excess * excess / 4) - excess / 2),
                size => Shaped(footing with { PlanWidth = size, PlanLength = Math.Max(Up(shortest), size + excess) }));
    }

    /// <summary>
    /// A slope falls to a third of the depth from a ledge round the column; steps share the depth and the projection evenly.
    /// </summary>
    private Footing Shaped(Footing footing)
    {
        if (footing.Profile == FootingProfile.Uniform)
        {
            return footing;
        }

        var (depth, tiers) = (footing.Depth!.Value, footing.Profile == FootingProfile.Stepped ? (footing.Steps ?? 1) + 1 : 0);
        var forBars = Math.Max(UsualEdge, Math.Max(footing.NominalCover, depth - footing.EffectiveDepth ?? 0) + 100);
        return footing with
        {
            EdgeDepth = footing.EdgeDepth
                ?? Math.Min(depth, Numbers.RoundUp(Math.Max(forBars, tiers > 0 ? 1.2 * depth / tiers : depth / 3), 25)),
            TopLength = footing.IsStrip ? null : footing.TopLength ?? Top(First.Width, footing.PlanLength!.Value),
            TopWidth = footing.TopWidth ?? Top(First.Height, footing.PlanWidth!.Value),
        };

        double Top(double column, double plan) => Math.Min(plan, Up(column + Math.Max(2 * Ledge, tiers > 0 ? (plan - column) / tiers : 0)));
    }

    /// <summary>The length centres the slab under its heaviest case, as far as the boundary lets it; the width then gives the area.</summary>
    private FootingLayout Combined(Footing footing)
    {
        var (spacing, last) = (footing.ColumnSpacing!.Value, stems[1].Outline);
        var heaviest = cases.Where(item => item.IsForSoil).MaxBy(item => item.Columns[0].Load + item.Columns[1].Load)!.Columns;
        var total = heaviest[0].Load + heaviest[1].Load;
        var turning = heaviest[1].Load * spacing + heaviest.Sum(column => column.MomentBelow(footing.Depth!.Value).X);
        var centre = total > 0 ? Math.Clamp(turning / total, 0, spacing) : spacing / 2;
        var narrowest = Up(Math.Max(First.Height, last.Height) + 2 * Projection);
        var area = LeastArea(footing);

        // With equal projections past the columns and beside them, a length l and a width l − s give the area.
        var even = spacing / 2 + Math.Sqrt(spacing * spacing / 4 + area);
        var wanted = Math.Max(Math.Max(First.Right + Projection, last.Right + Projection - 2 * centre), even / 2 - centre);
        if (footing.PlanWidth is { } width && footing.PlanLength is null)
        {
            return Grow(Math.Max(last.Right + (footing.EndDistance ?? First.Right), area / width), length => Placed(length, width));
        }

        var end = footing.EndDistance ?? Math.Min(Up(wanted), footing.BoundaryDistance ?? double.MaxValue);
        var whole = footing.PlanLength ?? Math.Max(Step * Math.Round(2 * (end + centre) / Step), Up(end + last.Right));
        return footing.PlanWidth is { } both
            ? Lay(Placed(whole, both))
            : Grow(Math.Max(narrowest, area / whole), size => Placed(whole, size));

        Footing Placed(double length, double across) => footing with
        {
            PlanLength = length,
            PlanWidth = across,
            EndDistance = footing.EndDistance ?? Math.Max(
                First.Right, Math.Min(Math.Min(5 * Math.Round((length / 2 - centre) / 5), length - last.Right),
                    footing.BoundaryDistance ?? double.MaxValue)),
        };
    }

    /// <summary>The first pad is about twice as wide as it is long, which keeps its centre near its column.</summary>
    private FootingLayout Strapped(Footing footing)
    {
        var strapWidth = footing.StrapWidth
            ?? Math.Min(footing.PlanWidth ?? double.MaxValue, Up(Math.Max(First.Height, stems[1].Outline.Height) + 100));
        var (last, area) = (stems[1].Outline, LeastArea(footing, 0));
        footing = footing with { StrapWidth = Math.Max(200, strapWidth) };
        strapDepth ??= StrapDesigner.Depth(Sized(footing with { StrapDepth = Up(footing.ColumnSpacing!.Value / 6) }));
        return Sized(footing with { StrapDepth = given.StrapDepth ?? Math.Max(strapDepth.Value, footing.Depth!.Value) });

        FootingLayout Sized(Footing trial)
        {
            var leastSide = Math.Max(Math.Max(last.Width, last.Height) + 2 * Projection, Math.Sqrt(LeastArea(trial, 1)));
            var first = trial with { SecondPadSize = trial.SecondPadSize ?? Up(leastSide) };
            var shortest = Up(Math.Max(First.Right + (trial.EndDistance ?? First.Right), 600));
            var layout = trial.PlanWidth is { } width
                ? trial.PlanLength is { } length
                    ? Lay(Placed(length, width))
                    : Grow(Math.Max(shortest, area / width), size => Placed(size, width), pad: 0)
                : Grow(Math.Max(trial.StrapWidth!.Value + 2 * Projection, trial.PlanLength is { } known ? area / known : Math.Sqrt(area)),
                    size => Placed(trial.PlanLength ?? Math.Max(shortest, Up(size / 2)), size), pad: 0);
            return trial.SecondPadSize is null ? Grow(leastSide, size => layout.Footing with { SecondPadSize = size }, pad: 1) : layout;

            Footing Placed(double length, double across) => first with
            {
                PlanLength = length,
                PlanWidth = across,
                EndDistance = trial.EndDistance ?? Math.Min(length / 2, trial.BoundaryDistance ?? First.Right),
            };
        }
    }

    /// <summary>The fewest piles that serve, three diameters apart.</summary>
    private FootingLayout OnPiles(Footing footing)
    {
        var diameter = footing.PileDiameter!.Value;
        var spacing = footing.PileSpacing ?? Numbers.RoundUp(3 * diameter, 10);
        for (var count = footing.Piles ?? 2; ; count++)
        {
            var group = Box.Around(PileGroup.Of(count, spacing)).Grow(diameter / 2 + PileGroup.Overhang);
            var layout = Lay(footing with
            {
                Piles = count,
                PileSpacing = spacing,
                PlanLength = footing.PlanLength ?? Up(Math.Max(group.Width, First.Width + 2 * (Ledge + Math.Abs(group.Centre.X)))),
                PlanWidth = footing.PlanWidth ?? Up(Math.Max(group.Height, First.Height + 2 * Ledge)),
            });
            if (footing.Piles is not null || count == 6 || Failures(layout, 0).Count == 0)
            {
                return layout;
            }
        }
    }

    private FootingLayout Lay(Footing footing) => new(footing, basis, cases);

    /// <summary>
    /// The least size at which a pad passes on the soil. Friction grows only with weight, so sliding may at most double it;
    /// past that, or where nothing passes, the checker is left to say why.
    /// </summary>
    private FootingLayout Grow(double from, Func<double, Footing> sized, int pad = 0)
    {
        FootingLayout? serving = null;
        var start = Up(Math.Min(from, GreatestSide));
        var slides = false;
        var size = SizeSearch.Least(start, GreatestSide, Step, trial => Serves(trial, mindsSliding: false));
        if (size is { } bearing && slides)
        {
            SizeSearch.Least(bearing, 2 * bearing, Step, trial => Serves(trial, mindsSliding: true));
        }

        return serving ?? Lay(sized(start));

        bool Serves(double trial, bool mindsSliding)
        {
            var layout = Lay(sized(trial));
            var failures = Failures(layout, pad);
            if (failures.Exists(check => mindsSliding || check.Rule != Stability.Sliding))
            {
                return false;
            }

            (serving, slides) = (layout, failures.Count > 0);
            return true;
        }
    }

    /// <summary>The checks on the ground that a pad fails, other than that of plain concrete, which is for the depth to meet.</summary>
    private static List<Check> Failures(FootingLayout layout, int pad)
    {
        var working = new Working(isRecording: false);
        GroundCheck.Verify(working, layout, pad, new PeakValues());
        return working.Findings.Checks.FindAll(check => !check.Passed && check.Rule != GroundCheck.Spread);
    }
}
