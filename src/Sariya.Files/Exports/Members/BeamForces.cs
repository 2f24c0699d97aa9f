namespace Sariya.Files;

/// <summary>Gives a beam the forces of its frame, row for row.</summary>
internal static class BeamForces
{
    /// <summary>Table 19's least shear strength, in N/mm².</summary>
    private const double LeastShearStrength = 0.28;

    /// <summary>The share of what plain concrete carries sideways that goes unremarked.</summary>
    private const double Negligible = 0.1;

    /// <summary>Without a table of lengths, the far support is taken to be as wide as the near one; a free or pinned end has no offset.</summary>
    public static double SpanOf(FrameDraft draft)
    {
        if (draft.Length is { } length)
        {
            return Math.Max(length, draft.Loading.Last);
        }

        var cases = draft.Loading.Cases;
        var greatest = cases.Select(each => ForceRange.Of(each.Rows).Magnitude.M3).DefaultIfEmpty().Max();
        return draft.Loading.Last + (cases.Exists(each => Math.Abs(each.Rows[^1].Forces.M3) > 0.05 * greatest) ? draft.Loading.First : 0);
    }

    public static Beam Load(Beam beam, FrameDraft draft)
    {
        var forces = new DesignForce[draft.Loading.Cases.Sum(each => each.Rows.Count)];
        var (count, upright) = (0, SenseOf(draft));
        ForceRow bent = default, sheared = default;
        foreach (var (combination, rows) in draft.Loading.Cases)
        {
            foreach (ref readonly var row in rows.AsSpan())
            {
                var (axial, shear, sideShear, torsion, sideMoment, moment) = row.Forces;
                forces[count++] = new DesignForce
                {
                    Case = combination.Name,
                    At = row.Station,
                    Moment = upright * moment,
                    Shear = upright * shear,
                    Torsion = torsion,
                    Axial = axial,
                };
                bent = Math.Abs(sideMoment) > Math.Abs(bent.Forces.M2) ? row : bent;
                sheared = Math.Abs(sideShear) > Math.Abs(sheared.Forces.V3) ? row : sheared;
            }
        }

        if (beam is { Width: { } width, Depth: { } depth })
        {
            // The flexural strength is that of 6.2.2. The workbench lets a grade be given later, so M20 stands in for none.
            var cracking = 0.7 * Math.Sqrt(beam.Concrete?.Strength ?? 20) * depth * width * width / 6;
            JudgeSideways(draft, "moment M2", Math.Abs(bent.Forces.M2), cracking, Unit.KiloNewtonMetre, bent);
            JudgeSideways(draft, "shear V3", Math.Abs(sheared.Forces.V3), LeastShearStrength * width * depth, Unit.KiloNewton, sheared);
        }
        else if (bent.Forces.M2 != 0 || sheared.Forces.V3 != 0)
        {
            draft.Warnings.Add($"The minor-axis forces reach {Unit.KiloNewtonMetre.Format(Math.Abs(bent.Forces.M2))} and "
                + $"{Unit.KiloNewton.Format(Math.Abs(sheared.Forces.V3))}. They are not designed for.");
        }

        return beam with { Forces = forces };
    }

    /// <summary>A positive M3 compresses the face towards local 2, which is the bottom of a beam that is turned over.</summary>
    private static int SenseOf(FrameDraft draft)
    {
        var angle = draft.Frame.Assignment?.Angle ?? 0;
        if (Math.Abs(Math.Sin(angle)) > Math.Sin(Units.Degree))
        {
            draft.Warnings.Add($"Its axis angle is {Numbers.Format(angle / Units.Degree)}°, so its depth is not vertical. "
                + "It is designed and drawn in its own axes.");
        }

        return Math.Cos(angle) < -1e-9 ? -1 : 1;
    }

    /// <summary>A beam is designed in one plane. What would crack it in the other is beyond a warning.</summary>
    private static void JudgeSideways(FrameDraft draft, string force, double value, double plain, Unit unit, in ForceRow row)
    {
        if (value <= Negligible * plain)
        {
            return;
        }

        var finding = $"The minor-axis {force} reaches {unit.Format(value)} ({Places.OfCase(row.Case.Name, row.Station)})";
        if (value > plain)
        {
            draft.Refuse("forces", $"{finding}, more than the {unit.Format(plain)} that plain concrete carries. "
                + "Sariya designs beams in one plane: widen this one, or design it for biaxial bending.");
        }
        else
        {
            draft.Warnings.Add($"{finding}. It is not designed for; plain concrete carries {unit.Format(plain)}.");
        }
    }
}
