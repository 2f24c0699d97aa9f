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
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        List<Problem> unread = [];
        var (job, outcomes) = Calculate(parsed, unread);
        if (outcomes.Length == 0)
        {
            unread.ForEach(problem => terminal.Error(problem.ToString()));
            return ExitCode.BadInput;
        }

        var isJson = parsed.GetValue(json);
        if (isJson)
        {
            ResultsJson.Write(terminal.Output, outcomes, parsed.GetValue(working));
        }
        else
        {
            ResultsTable.Print(terminal, outcomes);
            terminal.Line();
        }

        unread.ForEach(problem => terminal.Error(problem.ToString()));
        Remarks.PrintErrors(terminal, outcomes);
        Remarks.PrintNotes(terminal, job);
        if (!isJson)
        {
            Remarks.PrintFindings(terminal, job.Results);
            Remarks.PrintTally(terminal, job.Results);
        }

        Action<string> tell = isJson ? terminal.Remark : terminal.Line;
        Write(parsed, job, outcomes).ForEach(tell);
        return unread.Count > 0 || job.Results.Any(result => result.Status == Status.Invalid) ? ExitCode.BadInput
            : job.Results.Any(result => result.Status == Status.Fail) ? ExitCode.Failed
            : ExitCode.Passed;
    }

    private (Job Job, Outcome[] Outcomes) Calculate(ParseResult parsed, List<Problem> unread)
    {
        Project project;
        using (new ProgressBar(terminal, "Reading"))
        {
            project = input.Read(parsed, unread);
        }

        using var progress = new ProgressBar(terminal, mode == Mode.Design ? "Designing" : "Checking", project.Members.Count);
        var outcomes = project.Run(mode, progress.Advance);
        var job = new Job(project.Title, mode, Array.ConvertAll(outcomes, outcome => outcome.Result), Clock.Today())
        {
            Alerts = [.. project.Alerts, .. unread.Select(problem => $"These results are incomplete: nothing was read for {problem.Place.Source}.")],
            Notes = project.Notes,
        };
        return (job, outcomes);
    }

    private List<string> Write(ParseResult parsed, Job job, Outcome[] outcomes)
    {
        terminal.Out.Flush();
        using var progress = new ProgressBar(terminal, "Writing");
        return [.. output.Write(parsed, job, outcomes, parsed.GetValue(working), input.Paths(parsed))];
    }
}
