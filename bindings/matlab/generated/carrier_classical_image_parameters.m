function result = carrier_classical_image_parameters(varargin)
%CARRIER_CLASSICAL_IMAGE_PARAMETERS Inoue's closed forms for a lossless span at a frequency in Hz. Each footing must be open or solid, and
%   with unequal speeds both must be solid.
%   result = earthline.carrier_classical_image_parameters(modes, length, sending, receiving, frequency)
result = earthline.internal.gateway('carrier_classical_image_parameters', varargin{:});
end
% bindings/generator writes this file from earthline.h. Do not edit it.
