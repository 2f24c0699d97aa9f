using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Sariya.Workbench.Pages;

namespace Sariya.Workbench;

/// <summary>The workbench, listening on loopback. It reads no settings file or variable that could make it listen elsewhere.</summary>
internal sealed class WorkbenchServer(WebApplication app, Workspace workspace, Recovery recovery) : IAsyncDisposable
{
    /// <summary>Of one message from the browser. Files come in pieces, and have their own limit.</summary>
    public const int MostRequestBytes = 256 * 1024;

    private const int SpareThreads = 8;

    public Uri Address => new(app.Urls.Single());

    /// <exception cref="UnreadableException">The file cannot be read.</exception>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static async Task<WorkbenchServer> Start(WorkbenchOptions options)
    {
        // A large job keeps a thread busy on each core, and the page must still answer.
        ThreadPool.SetMinThreads(Environment.ProcessorCount + SpareThreads, SpareThreads);
        var recovery = new Recovery(options.RecoveryFolder, options.File);
        try
        {
            var workspace = recovery.Resume();
            var app = await Listen(options, workspace, options.Port ?? WorkbenchOptions.UsualPort)
                ?? (options.Port is null ? await Listen(options, workspace, port: 0) : null)
                ?? throw new IOException($"Port {options.Port} is in use, or is not allowed. Choose another, or use --port 0 for any that is free.");
            return new WorkbenchServer(app, workspace, recovery);
        }
        catch
        {
            await recovery.DisposeAsync();
            throw;
        }
    }

    /// <summary>Ends at Ctrl-C, or when the user quits from the page.</summary>
    public Task WaitForShutdown() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        workspace.Pause();
        await recovery.DisposeAsync();
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static async Task<WebApplication?> Listen(WorkbenchOptions options, Workspace workspace, int port)
    {
        var app = Build(options, workspace, port);
        try
        {
            await app.StartAsync();
            return app;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await app.DisposeAsync();
            return null;
        }
    }

    private static WebApplication Build(WorkbenchOptions options, Workspace workspace, int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new()
        {
            ApplicationName = typeof(App).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.Limits.MaxRequestBodySize = MostRequestBytes;
            kestrel.AddServerHeader = false;
        });
        AddServices(builder.Services.AddSingleton(options).AddSingleton(workspace));

        var app = builder.Build();
        app.Use(Guard.Screen);
        app.UseRouting();
        app.UseAntiforgery();
        app.MapGet("/assets/{name}", EmbeddedAssets.Serve);
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode(server =>
        {
            server.DisableWebSocketCompression = true;
            server.ContentSecurityFrameAncestorsPolicy = null;
        });
        return app;
    }

    private static void AddServices(IServiceCollection services)
    {
        services.AddRouting();
        services.AddRazorComponents().AddInteractiveServerComponents().AddHubOptions(hub => hub.MaximumReceiveMessageSize = MostRequestBytes);
        services.AddDataProtection().AddKeyManagementOptions(keys => keys.XmlRepository = new KeysInMemory());
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        services.AddScoped<Tab>().AddScoped<Prompts>();
        services.AddScoped<MemberCommands>().AddScoped<OpenCommands>().AddScoped<SaveCommands>();
    }
}
