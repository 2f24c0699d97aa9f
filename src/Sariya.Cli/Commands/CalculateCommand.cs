using System.CommandLine;

namespace Sariya.Cli;

/// <summary><c>sariya design</c> and <c>sariya check</c>, which differ only in whether reinforcement is added.</summary>
internal sealed class CalculateCommand : Command
{
    private readonly Mode mode;
    private readonly Terminal terminal;
    private readonly InputOptions input;
    private readonly OutputOptions output;
    private readonly Option<bool> json = new("--json") { Description = "Print the results as JSON, and nothing else, on standard output" };
    private readonly Option<bool> working = new("--working") { Description = "Add each step of the working to the JSON" };
    private readonly Option<int?> group = new("--group")
    { Description = "Give like members the same bars, in about N marks for each size and length", HelpName = "N" };

    public CalculateCommand(Mode mode, Terminal terminal)
        : base(mode == Mode.Design ? "design" : "check")
    {
        Description = mode == Mode.Design
            ? "Choose the sizes and bars that are left out, then check each member"
            : "Check each member as it is given, adding nothing";
        (this.mode, this.terminal) = (mode, terminal);
        input = new InputOptions(this);
        output = new OutputOptions(this);
        Add(json);
        Add(working);
        if (mode == Mode.Design)
        {
            Add(group);
            group.Validators.Add(result =>
            {
                if (result.Tokens is [var token] && !(int.TryParse(token.Value, out var marks) && marks > 0))
                {
                    result.AddError("--group needs the number of marks for each size of member, such as --group 3.");
                }
            });
        }

        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        List<Problem> unread = [];
        var (project, job, outcomes) = Calculate(parsed, unread);
        if (outcomes.Length == 0)
        {
            unread.ForEach(problem => terminal.Error(problem.ToString()));
            return ExitCode.BadInput;
        }

        var isJson = parsed.GetValue(json);
        if (isJson)
        {
            ResultsJson.Write(terminal.Output, outcomes, parsed.GetValue(working), project.Skipped);
        }
        else
        {
            ResultsTable.Print(terminal, outcomes);
            terminal.Line();
        }

        unread.ForEach(problem => terminal.Error(problem.ToString()));
        Remarks.PrintErrors(terminal, outcomes);
        Remarks.PrintNotes(terminal, [], job.Notes);
        if (!isJson)
        {
            Remarks.PrintFindings(terminal, job.Results);
            Remarks.PrintTally(terminal, job.Results);
        }

        // Last, so that a long job does not scroll them away.
        Remarks.PrintNotes(terminal, job.Alerts, []);
        Action<string> tell = isJson ? terminal.Remark : terminal.Line;
        Write(parsed, project, job, outcomes).ForEach(tell);
        return ExitCode.Of(job.Results, isInputWhole: unread.Count == 0);
    }

    private (Project Project, Job Job, Outcome[] Outcomes) Calculate(ParseResult parsed, List<Problem> unread)
    {
        Project project;
        using (new ProgressBar(terminal, "Reading"))
        {
            project = input.Read(parsed, unread);
        }

        using var progress = new ProgressBar(terminal, mode == Mode.Design ? "Designing" : "Checking", project.Members.Count);
        var outcomes = project.Run(mode, progress.Advance);
        var grouping = mode == Mode.Design && outcomes.Length > 0 && parsed.GetValue(group) is { } marks ? Marks.Group(outcomes, marks) : [];
        var job = new Job(project.Title, mode, Array.ConvertAll(outcomes, outcome => outcome.Result), Clock.Today())
        {
            Alerts = [.. project.Alerts,
                .. unread.Select(problem => $"These results are incomplete: nothing was read for {problem.Place.Source}.")],
            Notes = [.. project.Notes, .. grouping],
        };
        return (project, job, outcomes);
    }

    private List<string> Write(ParseResult parsed, Project project, Job job, Outcome[] outcomes)
    {
        terminal.Out.Flush();
        using var progress = new ProgressBar(terminal, "Writing");
        return [.. output.Write(parsed, job, outcomes, WriteJson, [.. input.Paths(parsed), .. project.Inputs])];

        void WriteJson(Stream stream) => ResultsJson.Write(stream, outcomes, parsed.GetValue(working), project.Skipped);
    }
}
