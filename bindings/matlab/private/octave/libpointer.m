classdef libpointer < handle
    % libpointer(TYPE, VALUE): stands in for MATLAB's, for pointers to numbers, such as 'doublePtr'.

    properties
        Value = [];
    end

    properties (SetAccess = private)
        DataType = '';
    end

    methods
        function obj = libpointer(type, value)
            if nargin ~= 2 || ~ischar(type) || isempty(regexp(type, '^(u?int(8|16|32|64)|double|single)Ptr$', 'once'))
                error('MATLAB:libpointer:InvalidType', 'Use libpointer(TYPE, VALUE) with a type such as doublePtr.');
            end
            if ~(isnumeric(value) || islogical(value))
                error('MATLAB:libpointer:InvalidValue', 'The value of a %s must be numeric or logical.', type);
            end
            obj.DataType = type;
            obj.Value = feval(type(1:end - 3), value);
        end

        function value = get(obj, property)
            value = obj.(property);
        end
    end
end
