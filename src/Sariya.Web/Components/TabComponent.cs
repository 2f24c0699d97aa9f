using Microsoft.AspNetCore.Components;

namespace Sariya.Workbench.Components;

/// <summary>A component that is drawn again whenever its tab or the workspace changes.</summary>
public abstract class TabComponent : ComponentBase, IDisposable
{
    [Inject]
    private protected Tab Tab { get; set; } = null!;

    private protected Workspace Workspace => Tab.Workspace;

    public void Dispose()
    {
        Tab.Changed -= Redraw;
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Tab.Changed += Redraw;

    private void Redraw() => _ = InvokeAsync(StateHasChanged);
}
