namespace GasStandards.Validation.Proofreading;

/// <summary>What stands before a number in a source.</summary>
internal enum WrittenSign
{
    Plus,
    Minus,

    /// <summary>The minus of a subtraction, which may be the formula's own.</summary>
    Subtracted,

    /// <summary>A minus further out, as in <c>a - b * (0.5 + c)</c>, may or may not belong to it.</summary>
    Unclear,
}

/// <summary>Follows the operators of a source, to tell the sign of each number.</summary>
internal sealed class SignTracker
{
    private readonly Stack<(bool IsOuterNegative, bool IsTermNegative)> _brackets = new();
    private bool _isOuterNegative;
    private bool _isTermNegative;
    private bool _followsOperand;
    private WrittenSign _own;
    private char _last;

    /// <summary>Takes a name or a number, and gives its sign.</summary>
    public WrittenSign Operand()
    {
        // Two operands in a row are items of a list.
        _isTermNegative &= !_followsOperand;
        bool isNegative = _isTermNegative != _isOuterNegative;

        // A worksheet saved as XML has the operators in tags of their own.
        bool isClear = isNegative == (_own != WrittenSign.Plus) && _last != '>';
        var sign = isClear ? _own : WrittenSign.Unclear;
        _followsOperand = true;
        _own = WrittenSign.Plus;
        _last = '0';
        return sign;
    }

    /// <summary>Takes any other character.</summary>
    public void Mark(char mark)
    {
        bool continuesLine = mark is '&' or '\\' or '_' or '.' || (mark == '\n' && _last is '-' or '+' or '*');
        if (continuesLine || (char.IsWhiteSpace(mark) && mark != '\n'))
        {
            return;
        }

        _own = WrittenSign.Plus;
        switch (mark)
        {
            case '-':
                _own = _followsOperand ? WrittenSign.Subtracted : WrittenSign.Minus;
                _isTermNegative = _followsOperand || !_isTermNegative;
                break;
            case '(':
                _brackets.Push((_isOuterNegative, _isTermNegative));
                _isOuterNegative ^= _isTermNegative;
                _isTermNegative = false;
                break;
            case ')' when _brackets.Count > 0:
                (_isOuterNegative, _isTermNegative) = _brackets.Pop();
                break;
            case '*' or '/' or '^':
                break;
            default:
                // After -= the whole statement is negative.
                if (_brackets.Count == 0 && mark is '=' or ';' or '\n')
                {
                    _isOuterNegative = mark == '=' && _last == '-';
                }

                _isTermNegative = false;
                break;
        }

        // A line that starts with a minus may go on with the formula of the line before.
        _followsOperand = mark == ')' || (mark == '\n' && _followsOperand);
        _last = mark;
    }
}
