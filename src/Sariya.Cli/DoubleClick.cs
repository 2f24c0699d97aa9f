using System.Runtime.InteropServices;

namespace Sariya.Cli;

/// <summary>Tells a start from the desktop, where help would flash by unread, from a start by a shell or a script.</summary>
internal static class DoubleClick
{
    public static bool Happened() => OperatingSystem.IsWindows() ? HasItsOwnConsole() : OperatingSystem.IsLinux() && WasLaunchedByDesktop();

    /// <summary>Explorer makes a console for the program alone. A shell shares its own.</summary>
    private static bool HasItsOwnConsole() =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && GetConsoleProcessList(new uint[2], 2) == 1;

    /// <summary>A file manager gives the program no input, and one of the variables by which a launch is followed.</summary>
    private static bool WasLaunchedByDesktop() => new FileInfo("/proc/self/fd/0").LinkTarget == "/dev/null" && Console.IsOutputRedirected
        && (Variable("GIO_LAUNCHED_DESKTOP_FILE_PID") == $"{Environment.ProcessId}"
            || (Variable("DESKTOP_STARTUP_ID") ?? Variable("XDG_ACTIVATION_TOKEN")) is not null);

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint capacity);
}
