namespace Sariya;

internal static class InputErrors
{
    public static void Require(this List<InputError> errors, bool holds, string key, string message)
    {
        if (!holds)
        {
            errors.Add(new InputError(key, message));
        }
    }
}
