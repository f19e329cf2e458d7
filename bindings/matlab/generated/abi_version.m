function result = abi_version(varargin)
%ABI_VERSION The major version of the ABI, which is 1.
%   result = earthline.abi_version()
result = earthline.internal.gateway('abi_version', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
