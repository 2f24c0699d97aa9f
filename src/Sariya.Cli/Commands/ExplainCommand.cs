using System.CommandLine;
using Sariya.Reports;

namespace Sariya.Cli;

/// <summary><c>sariya explain FILE... ID</c>: one member's calculation sheet, as text.</summary>
internal sealed class ExplainCommand : Command
{
    private const int PipedWidth = 100;
    private const int Narrowest = 40;

    private readonly Terminal terminal;
    private readonly InputOptions input;
    private readonly Option<bool> check = new("--check") { Description = "Check the member as it is given, adding nothing" };

    public ExplainCommand(Terminal terminal)
        : base("explain", "Print one member's working")
    {
        this.terminal = terminal;
        input = new InputOptions(this, endsWithId: true);
        Add(check);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        List<Problem> problems = [];
        var project = input.Read(parsed, problems);
        problems.ForEach(problem => terminal.Error(problem.ToString()));
        if (project.Members is not [var member])
        {
            if (project.Members.Count > 1)
            {
                terminal.Error($"That names {project.Members.Count} members. "
                    + $"Give one of {Names.Some([.. project.Members.Select(each => each.Member.Id)], shown: 20)}.");
            }

            return ExitCode.BadInput;
        }

        var result = member.Run(parsed.GetValue(check) ? Mode.Check : Mode.Design).Result;
        using var sheet = new StringWriter { NewLine = "\n" };
        TextSheet.Write(sheet, result, Math.Max(Narrowest, terminal.Width - 1 ?? PipedWidth));
        Array.ForEach(sheet.ToString().TrimEnd().Split('\n'), terminal.Line);
        Remarks.PrintNotes(terminal, project.Alerts, project.Notes);
        return ExitCode.Of([result], isInputWhole: problems.Count == 0);
    }
}
