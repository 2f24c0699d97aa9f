namespace Sariya.Files.Tests;

public sealed class OutputFolderTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("sariya-").FullName;

    public OutputFolderTests() => File.WriteAllText(PathOf("a.txt"), "earlier");

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void Files_replace_earlier_ones()
    {
        Write([], Text("a.txt"), Text("sheets/b.txt"));

        (File.ReadAllText(PathOf("a.txt")), File.ReadAllText(PathOf("sheets/b.txt"))).ShouldBe(("new", "new"));
        Directory.GetFileSystemEntries(folder).Length.ShouldBe(2);
    }

    [Fact]
    public void A_writer_that_fails_changes_nothing()
    {
        Should.Throw<OutputException>(() => Write([], Text("a.txt"), new("b.txt", _ => throw new IOException("The disk is full."))))
            .Message.ShouldContain("full");

        ShouldBeAsItWas();
    }

    [Fact]
    public void An_interruption_stops_the_writer_and_changes_nothing()
    {
        using var stop = new CancellationTokenSource();
        var endless = new OutputFile("b.txt", stream =>
        {
            stop.Cancel();
            stream.Write("more"u8);
            Assert.Fail("The writer went on.");
        });

        Should.Throw<OperationCanceledException>(() =>
            new OutputFolder(folder, []).Write([Text("a.txt"), Text("sheets/c.txt"), endless], stop.Token));

        ShouldBeAsItWas();
    }

    [Fact]
    public void An_input_is_never_replaced()
    {
        var roundabout = Path.Combine(folder, "..", Path.GetFileName(folder), "a.txt");

        Should.Throw<OutputException>(() => Write([roundabout], Text("b.txt"), Text("a.txt"))).Message.ShouldContain("is an input");

        ShouldBeAsItWas();
    }

    [Fact]
    public void An_input_is_known_through_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateSymbolicLink(PathOf("link"), folder);

        new OutputFolder(PathOf("link"), [PathOf("a.txt")]).IsInput("a.txt").ShouldBeTrue();
    }

    [Fact]
    public void A_file_that_another_program_holds_is_named()
    {
        using (File.Open(PathOf("a.txt"), FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            Should.Throw<OutputException>(() => Write([], Text("b.txt"), Text("a.txt")))
                .Message.ShouldContain("a.txt is open in another program");
        }

        ShouldBeAsItWas();
    }

    [Fact]
    public void A_file_past_the_limit_is_not_read()
    {
        using (var file = File.Create(PathOf("huge.csv")))
        {
            file.SetLength(Limits.FileMegabytes * 1024L * 1024 + 1);
        }

        Should.Throw<UnreadableException>(() => InputFile.Load(PathOf("huge.csv"))).Message.ShouldContain("more than 100 MB");
    }

    private static OutputFile Text(string name) => new(name, stream => stream.Write("new"u8));

    private string PathOf(string name) => Path.Combine(folder, name);

    private void Write(string[] inputs, params OutputFile[] files) => new OutputFolder(folder, inputs).Write(files);

    private void ShouldBeAsItWas() => File.ReadAllText(Directory.GetFileSystemEntries(folder).ShouldHaveSingleItem()).ShouldBe("earlier");
}
