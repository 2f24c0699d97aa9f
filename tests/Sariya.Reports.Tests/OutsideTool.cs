using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Sariya.Reports.Tests;

/// <summary>Independent readers of our files. A test that needs one is skipped where it is absent, except in CI.</summary>
internal static class OutsideTool
{
    private static readonly Lazy<string?> Python = new(() =>
        Array.Find(["/usr/bin/python3", "python3", "python"], name => Works(name, "-c", "import ezdxf")));
    private static readonly Lazy<string?> PdfToText = new(() => Works("pdftotext", "-v") ? "pdftotext" : null);

    /// <summary>The text of a PDF, with a form feed after each page.</summary>
    public static string TextOfPdf(byte[] pdf) =>
        Read(Require(PdfToText.Value, "pdftotext"), pdf, path => ["-layout", "-enc", "UTF-8", path, "-"]);

    /// <summary>What a Python script prints, given the path of a DXF file.</summary>
    public static string WithEzdxf(string script, byte[] dxf) =>
        Read(Require(Python.Value, "Python with ezdxf"), dxf, path => ["-c", script, path]);

    private static string Require(string? program, string name)
    {
        Assert.SkipWhen(program is null && Environment.GetEnvironmentVariable("CI") != "true", $"{name} is not installed.");
        return program.ShouldNotBeNull($"CI must install {name}.");
    }

    private static string Read(string program, byte[] file, Func<string, string[]> arguments)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, file);
            var (status, output, errors) = Run(program, arguments(path));
            (status, errors).ShouldBe((0, ""));
            return output;
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static bool Works(string program, params string[] arguments)
    {
        try
        {
            return Run(program, arguments).Status == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static (int Status, string Output, string Errors) Run(string program, string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program,
                arguments)
            { RedirectStandardOutput = true, RedirectStandardError = true, StandardOutputEncoding = Encoding.UTF8 })!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.Result);
    }
}
