namespace Sariya.Files.Tests;

/// <summary>Lists, groups and flags, on a set of inputs that has one of each.</summary>
public class BinderTests
{
    private static readonly InputSet Inputs = InputSet.Of(typeof(Frame));

    [Theory]
    [InlineData("spans: [4, 6, 5]")]
    [InlineData("spans: 4, 6, 5")]
    [InlineData("spans: 4; 6000 mm; 5")]
    [InlineData("spans: '[4, 6, 5]'")]
    public void A_list_may_be_written_on_one_line(string yaml) => Bind(yaml).Spans.ShouldBe([4000, 6000, 5000]);

    [Fact]
    public void One_value_is_a_list_of_one()
    {
        Bind("spans: 4").Spans.ShouldBe([4000]);
        Bind("loads: { force: 30 }").Loads.ShouldHaveSingleItem().Force.ShouldBe(30_000);
    }

    [Fact]
    public void What_an_input_writes_in_a_cell_reads_back()
    {
        Load[] loads = [new() { Force = 30_000, Positions = [1000, 2500], Ties = Stirrups.Parse("2L-8 @ 150") }, new() { Force = 5000 }];
        var frame = new Frame { Spans = [4000, 5500], Loads = loads, Main = loads[0], IsBraced = true };
        var cells = new RawMap([.. Inputs.StatedIn(frame).Select(input =>
            new RawEntry(input.Key, new RawText(input.Write(input.Get(frame)))))]);

        YamlWriter.Inline(MemberBinder.ToRaw(Inputs, Bind(cells))).ShouldBe(YamlWriter.Inline(MemberBinder.ToRaw(Inputs, frame)));
        Bind(cells).Loads[0].Positions.ShouldBe([1000, 2500]);
    }

    [Theory]
    [InlineData("spans: [4, x]", "spans[2]", "not a number")]
    [InlineData("spans: 5,500", "spans", "ambiguous")]
    [InlineData("spans: 4, , 5", "spans[2]", "empty")]
    [InlineData("spans: [[4]]", "spans[1]", "one value")]
    [InlineData("loads: [{ force: 1 }, { force: 2, tyes: 8 }]", "loads[2].tyes", "Did you mean ties?")]
    [InlineData("loads: [{ positions: 1 }]", "loads[1].force", "required")]
    [InlineData("loads: '{ force: 1'", "loads", "cannot be read")]
    [InlineData("loads: '1]: [2'", "loads", "cannot be read")]
    [InlineData("main: 30", "main", "braces")]
    [InlineData("is_braced: perhaps", "is_braced", "true or false")]
    [InlineData("bays: 2.5", "bays", "whole number")]
    [InlineData("{ bays: 2, bays: 3 }", "bays", "twice")]
    public void An_error_names_its_key(string yaml, string key, string reason)
    {
        List<Problem> problems = [];
        new Binder(problems).Bind(Inputs, (RawMap)YamlReader.Read("a.yaml", yaml), "a frame", []);

        problems.ShouldHaveSingleItem().Key.ShouldBe(key);
        problems[0].Message.ShouldContain(reason);
    }

    [Fact]
    public void A_path_is_found_on_its_own_line()
    {
        var raw = (RawMap)YamlReader.Read("a.yaml", "bays: 2\nloads:\n  - force: 1\n  - positions: [1]\n    force: 2");

        raw.Locate("loads[2].force").Line.ShouldBe(5);
        raw.Locate("loads[2].ties").Line.ShouldBe(4);
    }

    private static Frame Bind(string yaml) => Bind((RawMap)YamlReader.Read("a.yaml", yaml));

    private static Frame Bind(RawMap raw)
    {
        List<Problem> problems = [];
        var frame = (Frame)new Binder(problems).Bind(Inputs, raw, "a frame", []);
        problems.ShouldBeEmpty();
        return frame;
    }

    internal sealed record Frame
    {
        [Input(Topic.Geometry, "Spans", Unit.Metre)]
        public IReadOnlyList<double> Spans { get; init; } = [];

        [Input(Topic.Geometry, "Bays")]
        public int? Bays { get; init; }

        [Input(Topic.Loads, "Loads")]
        public IReadOnlyList<Load> Loads { get; init; } = [];

        [Input(Topic.Loads, "The main load")]
        public Load? Main { get; init; }

        [Input(Topic.Options, "Whether it is braced")]
        public bool IsBraced { get; init; }
    }

    internal sealed record Load
    {
        [Input(Topic.Loads, "Force", Unit.KiloNewton)]
        public required double Force { get; init; }

        [Input(Topic.Loads, "Positions", Unit.Metre)]
        public IReadOnlyList<double> Positions { get; init; } = [];

        [Input(Topic.Reinforcement, "Ties")]
        public Stirrups? Ties { get; init; }
    }
}
