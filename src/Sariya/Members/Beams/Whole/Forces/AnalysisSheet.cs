namespace Sariya;

/// <summary>
/// Sets out a beam's analysis so that a reader can verify it: the loads, then the support moments and reactions of each part of them.
/// </summary>
internal static class AnalysisSheet
{
    public static void Show(Working working, Basis basis, BeamLine line, BeamLoading loading, PatternEnvelope elastic)
    {
        if (!working.IsRecording)
        {
            return;
        }

        var factor = LoadFactors.Of(basis);
        working.Table($"Loads on the effective spans, placed from the left end of each; "
            + $"design loads are {Numbers.Exact(factor)} times service loads",
            ["Span", "Load", "From (m)", "To (m)", "Value", "Design total (kN)"],
            from kind in new[] { ("Dead", loading.Dead, factor), ("Live", loading.Live, factor), ("Factored", loading.Factored, 1) }
            from load in kind.Item2
            orderby load.Span
            select Row(kind.Item1, load, kind.Item3), LoadFactors.Clause(basis));
        working.Figure(paper => LoadingSketch.Draw(paper, line, loading));

        working.Heading("Analysis");
        working.Note(line.Slope == 0
            ? "Linear elastic analysis on unyielding supports, with one stiffness throughout. Sagging moments are positive."
            : "Linear elastic analysis on unyielding supports, with the stiffness varying as the cube of the depth. "
                + "Sagging moments are positive.", "22.1");
        List<(string Name, BeamResponse Response)> cases =
        [
            (loading.Factored.Count > 0 ? "Fixed loads" : "Dead", elastic.Dead),
            .. elastic.Live.Select((response, span) => ($"Live on span {span + 1}", response))
                .Where((_, span) => elastic.Live[span].Spans[span].Total > 0),
        ];
        foreach (var supports in Enumerable.Range(0, line.Supports.Length).Where(i => line.Supports[i] != Support.Free).Chunk(7))
        {
            ShowSupports(working, line, elastic, cases, supports);
        }

        if (cases.Count > 1)
        {
            working.Note("At each section the envelope adds to the dead load the live load of every span that makes the force worse.", "22.4.1");
        }
    }

    private static void ShowSupports(Working working, BeamLine line, PatternEnvelope elastic,
        List<(string Name, BeamResponse Response)> cases, int[] supports)
    {
        string[] heads = ["Design load", .. supports.Select(i => $"Support {i + 1}")];
        if (line.Supports is not [Support.Simple, Support.Simple])
        {
            working.Table("Moments at the supports (kNm)", heads,
                [
                    .. cases.Select(one =>
                        (IReadOnlyList<string>)[one.Name, .. supports.Select(i => Cells.Of(MomentAt(one.Response, i), Unit.KiloNewtonMetre))]),
                    ["Greatest hogging", .. supports.Select(i => Cells.Of(cases.Select((one, n) =>
                        Math.Min(n == 0 ? double.PositiveInfinity : 0, MomentAt(one.Response, i))).Sum(), Unit.KiloNewtonMetre))],
                ]);
        }

        working.Table("Reactions (kN)", [.. heads, "All reactions", "All loads"],
            [
                .. cases.Select(one => (IReadOnlyList<string>)
                [
                    one.Name,
                    .. supports.Select(i => Force(one.Response.Reaction(i))),
                    Force(Enumerable.Range(0, line.Supports.Length).Sum(one.Response.Reaction)),
                    Force(one.Response.Spans.Sum(span => span.Total)),
                ]),
                ["Greatest", .. supports.Select(i => Force(elastic.Reaction(i).Greatest)), "", ""],
                ["Least", .. supports.Select(i => Force(elastic.Reaction(i).Least)), "", ""],
            ]);
    }

    private static double MomentAt(BeamResponse response, int support) =>
        support < response.Spans.Length ? response.Spans[support].LeftMoment : response.Spans[^1].RightMoment;

    private static string Force(double force) => Cells.Of(force, Unit.KiloNewton);

    private static IReadOnlyList<string> Row(string kind, SpanLoad load, double factor) =>
    [
        $"{load.Span + 1}", kind, Cells.Of(load.From, Unit.Metre), load.IsPoint ? "" : Cells.Of(load.To, Unit.Metre),
        load.IsPoint ? Unit.KiloNewton.Format(load.Start)
        : load.Start == load.End ? Unit.KiloNewtonPerMetre.Format(load.Start)
        : $"{Cells.Of(load.Start, Unit.KiloNewtonPerMetre)} to {Unit.KiloNewtonPerMetre.Format(load.End)}",
        Force(factor * load.Total),
    ];
}
