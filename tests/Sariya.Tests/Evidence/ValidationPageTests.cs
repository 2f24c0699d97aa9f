namespace Sariya.Tests.Evidence;

/// <summary>Keeps docs/validation.md true.</summary>
public class ValidationPageTests
{
    [Fact]
    public void The_page_shows_the_examples_as_they_come_out() => Manual.ShouldRead("validation.md", ValidationPage.Write());

    [Fact]
    public void Every_difference_beyond_the_tolerance_has_a_reason() => Comparison.All
        .Where(comparison => comparison.Example.Note is null && comparison.Figures.Any(figure => figure.Differs))
        .Select(comparison => comparison.Example.Source).ShouldBeEmpty();

    [Fact]
    public void An_example_has_printed_figures_only_if_it_is_published() => Comparison.All
        .Where(comparison => comparison.IsPublished != comparison.Figures.Any(figure => figure.Printed is not null))
        .Select(comparison => comparison.Example.Source).ShouldBeEmpty();

    [Theory]
    [InlineData(100.9, false)]
    [InlineData(101.1, true)]
    [InlineData(98.9, true)]
    public void A_figure_differs_when_it_is_further_from_the_print_than_the_tolerance(double ours, bool differs) =>
        new Figure("moment_capacity", Printed: 100, Recomputed: ours, ours, Tolerance: 0.01).Differs.ShouldBe(differs);
}
