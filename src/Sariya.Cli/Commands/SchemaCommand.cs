using System.CommandLine;

namespace Sariya.Cli;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Print the JSON Schema of a project file, for an editor to complete and check keys") =>
        SetAction(_ => Schema.Write(terminal.Output));
}
