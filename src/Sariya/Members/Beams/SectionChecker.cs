namespace Sariya;

/// <summary>The checker for a beam section. It knows nothing of how the bars were chosen.</summary>
internal static class SectionChecker
{
    /// <summary>A stated depth that is this close to the real one is not worth a warning.</summary>
    private const double DepthTolerance = 1;

    private static readonly Omission Deflection = new("23.2", "Deflection");
    private static readonly Omission Stability = new("23.3", "Lateral stability");
    private static readonly Omission Anchorage = new("26.2", "Anchorage, curtailment and laps along the beam");
    private static readonly Omission NoMoment = new("38",
        "Bending under load: no moment is given, and the bottom bars, if any, are taken to be in tension");
    private static readonly Omission NoShear = new("40", "Shear: no shear is given");
    private static readonly Omission Proportions = new("29.1", "Whether the beam is a deep beam");
    private static readonly Omission AreaOnly = new("26.3", "Spacing, ties and development of steel that is given only as an area");
    private static readonly Omission RoomForOthers = new("26.3", "Room, cover and maximum steel for the bars that are bent up or cut off");
    private static readonly Omission Enhancement = new("40.5.2",
        "Anchorage of the tension steel at the support, and horizontal shear steel where the shear span is under d");

    public static Detail? Verify(Working working, BeamSection section)
    {
        var basis = section.BasisFor(working);
        var layout = new SectionLayout(section, basis, section.Depth!.Value, section.Stirrups?.Diameter ?? SectionLayout.AssumedLink);
        if (!HasRoomForBars(working, layout))
        {
            return null;
        }

        var strength = new SectionStrength(working, section, basis, layout);
        var primary = strength.Verify(asStated: true);
        if (layout.HasStatedDepths && (DiffersFromStated(working, layout) || section.Taper != 0))
        {
            strength.Verify(asStated: false);
        }

        working.Heading("Detailing");
        CheckBars(working, section, basis, layout, strength);
        CheckCover(working, section, basis, layout, strength);
        section.CheckGivenFlange(working, strength.Width, section.ZeroMomentSpan);
        CheckProportions(working, section, strength.Depth);
        ListOmissions(working, section);
        return new SectionDetail(section, basis, layout.Cage, primary);
    }

    private static bool HasRoomForBars(Working working, in SectionLayout layout)
    {
        var cage = layout.Cage;
        var (tension, _) = layout.Depths(layout.BarsOn(layout.Primary), null, asStated: false);
        var (opposite, _) = layout.Depths(layout.BarsOn(layout.Primary.Opposite()), null, asStated: false);
        if (Math.Min(cage.Width - 2 * cage.Inset, cage.Depth - 2 * cage.Inset) <= Cage.NominalBar)
        {
            working.Refuse("cover", $"A cover of {Unit.Millimetre.Format(cage.Cover)} leaves no room for bars. Enlarge the section.");
        }
        else if (Math.Min(tension, opposite) <= cage.Inset)
        {
            working.Refuse("depth", "The layers of bars are deeper than the section.");
        }

        return working.Findings.Errors.Count == 0;
    }

    /// <summary>Whether the bars lie elsewhere than stated; with a warning where that is to their disadvantage.</summary>
    private static bool DiffersFromStated(Working working, in SectionLayout layout)
    {
        var differs = false;
        foreach (var face in (ReadOnlySpan<Face>)[Face.Bottom, Face.Top])
        {
            if (!layout.IsInTension(face))
            {
                continue;
            }

            var (tension, compression) = (layout.BarsOn(face), layout.BarsOn(face.Opposite()));
            var (stated, real) = (layout.Depths(tension, compression, asStated: true), layout.Depths(tension, compression, asStated: false));
            differs |= real.Tension < stated.Tension || (compression is not null && real.Compression > stated.Compression);
            if (real.Tension < stated.Tension - DepthTolerance)
            {
                working.Warn($"The {face.Name()} bars cannot sit at the stated effective depth of {Unit.Millimetre.Format(stated.Tension)}. "
                    + $"They give {Unit.Millimetre.Format(real.Tension)}, and are checked there too.");
            }

            if (compression is not null && real.Compression > stated.Compression + DepthTolerance)
            {
                working.Warn($"The {face.Opposite().Name()} bars cannot sit {Unit.Millimetre.Format(stated.Compression)} from the compression face. "
                    + $"They are at {Unit.Millimetre.Format(real.Compression)}, and are checked there too.");
            }
        }

        return differs;
    }

    private static void CheckBars(Working working, BeamSection section, Basis basis, in SectionLayout layout, SectionStrength strength)
    {
        var cage = layout.Cage;
        foreach (var face in (ReadOnlySpan<Face>)[layout.Primary, layout.Primary.Opposite()])
        {
            if (layout.BarsOn(face) is not { } bars)
            {
                continue;
            }

            var area = working.Name("A_s", "Steel on a face", bars.Area, Unit.SquareMillimetre);
            BeamDetailing.CheckMaximumSteel(working, area, strength.Width, strength.Depth, face.Name());
            if (bars.IsAreaOnly)
            {
                working.NotChecked(AreaOnly);
                continue;
            }

            BeamDetailing.CheckLeastGap(working, cage, bars, face.Name());
            if (layout.IsInTension(face))
            {
                BeamDetailing.CheckGreatestGap(working, section.Steel, cage, bars, face.Name());
            }
        }

        BeamDetailing.CheckRoom(working, cage, section.BottomBars, section.TopBars);
        if (section.IsTwisted)
        {
            BeamDetailing.CheckCornerBars(working, section.BottomBars, section.TopBars);
        }

        BeamDetailing.NoteLooseLegs(working, section.Stirrups, section.BottomBars, section.TopBars);
        if (BeamDetailing.NeedsSideFaceSteel(cage.Width, cage.Depth, section.IsTwisted))
        {
            var between = cage.Depth - cage.Corner(section.BottomBars) - cage.Corner(section.TopBars);
            BeamDetailing.CheckSideFaces(working, section.SideFaceBars, strength.Width, strength.Depth,
                working.Name("d_1", "Between corner bars, down the depth", between, Unit.Millimetre), cage.Aggregate);
        }

        if (layout.BarsOn(layout.Primary) is { IsAreaOnly: false } main)
        {
            working.Report("development_length", Bond.DevelopmentLength(working, basis, main.Largest), Unit.Millimetre);
        }
    }

    private static void CheckCover(Working working, BeamSection section, Basis basis, in SectionLayout layout, SectionStrength strength)
    {
        var cover = working.Name("c", "Nominal cover", layout.Cage.Cover, Unit.Millimetre);
        var isSizeUnknown = section.BottomBars?.IsAreaOnly == true || section.TopBars?.IsAreaOnly == true;
        var largest = Math.Max(Math.Max(section.BottomBars?.Largest ?? 0, section.TopBars?.Largest ?? 0), isSizeUnknown ? Cage.NominalBar : 0);
        Durability.CheckCover(working, basis, section.Exposure, cover, largest, layout.Cage.Link);
        Durability.CheckFire(working, section.FireRating, section.FireClass, cover, strength.Width);
        if (section.Stirrups is null)
        {
            working.Assume($"Where no stirrups are given, the bars are placed as if inside stirrups of {SectionLayout.AssumedLink} mm.");
        }
    }

    private static void CheckProportions(Working working, BeamSection section, Term depth)
    {
        if (section.Span is not { } span)
        {
            working.NotChecked(Proportions);
            return;
        }

        var ratio = working.Name("l", "Effective span", span, Unit.Metre) / depth;
        if (working.Check(DeepBeams.Proportions, DeepBeams.LeastSpanToDepth(section.Continuous), ratio, "29.1")
            && ratio < DeepBeams.LeastSpanToDepth(isContinuous: true))
        {
            working.Warn("The span is less than 2.5 times the depth. If the beam is continuous it is a deep beam (29.1), and this design does not apply.");
        }
    }

    private static void ListOmissions(Working working, BeamSection section)
    {
        foreach (var (applies, omission) in (ReadOnlySpan<(bool, Omission)>)
        [
            (!section.HasMoment, NoMoment),
            (section.Shear is null, NoShear),
            (true, Deflection),
            (true, Stability),
            (true, Anchorage),
            (section.IsFlanged, Flanges.TransverseSteel),
            ((section.BentUpBars ?? section.CutOffBars) is not null, RoomForOthers),
            (section.IsFlanged && section.MomentRange.Least < 0, Flanges.InTension),
            (section.Taper != 0, ShearStrength.SlopingBars),
            (section.ShearSpan is not null, Enhancement),
            (section.Exposure >= Exposure.Severe, Durability.CrackWidthInAggressiveExposure),
        ])
        {
            if (applies)
            {
                working.NotChecked(omission);
            }
        }

        if (section.MinMoment > 0)
        {
            working.Warn("Both moments of the envelope are sagging. If min_moment is a hogging moment, make it negative.");
        }
    }
}
