namespace Sariya.Workbench.Tests;

/// <summary>Three tables in ETABS' layout: one column, under gravity and under earthquake, and one that has no forces.</summary>
internal static class Exports
{
    public static (string Name, string Text)[] Tables { get; } =
    [
        ("forces.csv", """
            TABLE:  Element Forces - Columns
            Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
            ,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
            First,C1,7,1.5(DL+LL),Combination,,0,-900,10,5,0,8,15
            First,C1,7,1.5(DL+LL),Combination,,3,-885,10,5,0,-7,-15
            First,C1,7,1.2(DL+LL+EQX),Combination,,0,-760,40,4,0,6,60
            First,C1,7,1.2(DL+LL+EQX),Combination,,3,-748,40,4,0,-6,-60
            """),
        ("assignments.csv", """
            TABLE:  Frame Assignments - Section Properties
            Story,Label,UniqueName,Shape,Auto Select List,Section Property
            ,,,,,
            First,C1,7,Concrete Rectangular,N.A.,C300X450
            First,C2,8,Concrete Rectangular,N.A.,C300X450
            """),
        ("sections.csv", """
            TABLE:  Frame Section Property Definitions - Concrete Rectangular
            Name,Material,Depth,Width
            ,,mm,mm
            C300X450,M25,450,300
            """),
    ];

    /// <returns>The files' paths.</returns>
    public static string[] WriteTo(Desk desk) => [.. Tables.Select(table => desk.Write(table.Name, table.Text))];

    public static string ProjectNaming(IEnumerable<string> paths) =>
        $"defaults: {{ steel: Fe500 }}\nexports:\n  files: [{string.Join(", ", paths.Select(path => $"'{path}'"))}]\n";
}
