namespace Sariya.Workbench.Tests;

public sealed class ServeCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task It_prints_its_address_and_serves_its_own_script_from_any_folder()
    {
        await using var server = await Server.StartProgram(desk, "--port", "0");
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        server.Address.Host.ShouldBe("127.0.0.1");
        (await client.GetStringAsync(new Uri(server.Address, "assets/blazor.web.js"), TestContext.Current.CancellationToken))
            .ShouldContain("Blazor");
    }

    [Fact]
    public async Task A_busy_usual_port_gives_way_to_a_free_one_but_a_named_port_is_an_error()
    {
        await using var first = await WorkbenchServer.Start(desk.Options(port: null));
        await using var second = await WorkbenchServer.Start(desk.Options(port: null));
        second.Address.Port.ShouldNotBe(first.Address.Port);

        var (status, _, errors) = await Run("serve", "--no-browser", "--port", $"{second.Address.Port}");
        status.ShouldBe(2);
        errors.ShouldStartWith($"error: Port {second.Address.Port} is in use");
    }

    [Theory]
    [InlineData("missing.yaml", "There is no such file")]
    [InlineData("--port=70000", "--port needs a whole number")]
    public async Task Bad_arguments_are_named(string argument, string message)
    {
        var (status, _, errors) = await Run("serve", "--no-browser", argument);
        status.ShouldBe(2);
        errors.ShouldContain(message);
    }

    [Fact]
    public async Task With_no_arguments_and_redirected_input_it_prints_help()
    {
        var (status, output, _) = await Run();
        status.ShouldBe(0);
        output.ShouldContain("Open the workbench");
    }

    private async Task<(int Status, string Output, string Errors)> Run(params string[] arguments)
    {
        using var process = Server.Run(desk, arguments);
        using var limit = new CancellationTokenSource(Patience.Limit);
        await using var stop = limit.Token.Register(process.Kill);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return (process.ExitCode, await output, await errors);
    }
}
