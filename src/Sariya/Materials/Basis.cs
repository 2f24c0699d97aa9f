namespace Sariya;

/// <summary>The method and the materials: what nearly every clause needs to know.</summary>
internal sealed class Basis(Working working, DesignMethod method, Concrete concrete, Steel steel)
{
    public DesignMethod Method { get; } = method;

    public Concrete Concrete { get; } = concrete;

    public Steel Steel { get; } = steel;

    public Term Fck { get; } = working.Name("f_ck", "Characteristic strength of concrete", concrete.Strength, Unit.NewtonPerSquareMillimetre);

    public Term Fy { get; } = working.Name("f_y", "Characteristic strength of steel", steel.Strength, Unit.NewtonPerSquareMillimetre);

    public bool IsLimitState => Method == DesignMethod.LimitState;

    /// <summary>The clause, symbol or figure that belongs to the method in use.</summary>
    public T Either<T>(T limitState, T workingStress) => IsLimitState ? limitState : workingStress;
}
