classdef Limit < earthline.internal.Handle
%LIMIT One bound on one quantity.
%
%   result = earthline.Limit(name, quantity, value)
%     The caller's own limit on an Quantity, in that quantity's unit. `quantity` is 'voltage', 'current',
%     'current_density', 'noise_voltage', 'noise_emf', 'disturbing_voltage', 'energy', 'ratio', 'balance' or
%     'separation'.
%
%   result = earthline.Limit.published(which)
%     One of the LimitKind limits. Those of the CCITT and of Japan are as Miyashita reports them in 1961.
%     Those of ISO 18086 come from a public transcription. `which` is 'ccitt_normal',
%     'ccitt_normal_with_precautions', 'ccitt_fault', 'ccitt_fault_high_reliability', 'ccitt_electrostatic',
%     'ccitt_cable_test_voltage_ratio', 'ccitt_acoustic_shock_energy', 'ccitt_acoustic_shock_figure',
%     'ccitt_open_wire_noise', 'ccitt_cable_noise', 'ccitt_telegraph_current_ratio', 'japan_normal',
%     'japan_fault', 'japan_fault_extra_high_voltage', 'jnr_noise', 'jnr_disturbing_voltage',
%     'jnr_separation', 'jnr_balance', 'iso_18086_voltage' or 'iso_18086_current_density'.
%
%   result = earthline.Limit.dalziel_current(body_mass, duration)
%     Dalziel's current in A, for a body mass in kg and a shock of 0.03 to 3 s.
%
%   result = earthline.Limit.dalziel_voltage(body_mass, duration, body_resistance)
%     The voltage that drives Dalziel's current through a body of this resistance, ohm.
%
%   result = self.name()
%     The name, which for a published limit gives its source.
%
%   [quantity, value] = self.value()
%     The Quantity that it bounds, and the bound in that quantity's unit. `quantity` is 'voltage', 'current',
%     'current_density', 'noise_voltage', 'noise_emf', 'disturbing_voltage', 'energy', 'ratio', 'balance' or
%     'separation'.
%
%   result = self.margin(value)
%     Sets a magnitude beside the limit.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = Limit(varargin)
            self.own('limit_new', varargin);
        end
        function result = name(self, varargin)
            %NAME The name, which for a published limit gives its source.
            %   result = self.name()
            result = earthline.internal.gateway('limit_name', self, varargin{:});
        end
        function [quantity, value] = value(self, varargin)
            %VALUE The Quantity that it bounds, and the bound in that quantity's unit.
            %   [quantity, value] = self.value()
            %   `quantity` is 'voltage', 'current', 'current_density', 'noise_voltage', 'noise_emf',
            %   'disturbing_voltage', 'energy', 'ratio', 'balance' or 'separation'.
            [quantity, value] = earthline.internal.gateway('limit_value', self, varargin{:});
        end
        function result = margin(self, varargin)
            %MARGIN Sets a magnitude beside the limit.
            %   result = self.margin(value)
            result = earthline.internal.gateway('limit_margin', self, varargin{:});
        end
    end
    methods (Static)
        function result = published(varargin)
            %PUBLISHED One of the LimitKind limits. Those of the CCITT and of Japan are as Miyashita reports them in 1961.
            %   Those of ISO 18086 come from a public transcription.
            %   result = earthline.Limit.published(which)
            %   `which` is 'ccitt_normal', 'ccitt_normal_with_precautions', 'ccitt_fault',
            %   'ccitt_fault_high_reliability', 'ccitt_electrostatic', 'ccitt_cable_test_voltage_ratio',
            %   'ccitt_acoustic_shock_energy', 'ccitt_acoustic_shock_figure', 'ccitt_open_wire_noise',
            %   'ccitt_cable_noise', 'ccitt_telegraph_current_ratio', 'japan_normal', 'japan_fault',
            %   'japan_fault_extra_high_voltage', 'jnr_noise', 'jnr_disturbing_voltage', 'jnr_separation',
            %   'jnr_balance', 'iso_18086_voltage' or 'iso_18086_current_density'.
            result = earthline.internal.gateway('limit_new_published', varargin{:});
            result = earthline.Limit(result);
        end
        function result = dalziel_current(varargin)
            %DALZIEL_CURRENT Dalziel's current in A, for a body mass in kg and a shock of 0.03 to 3 s.
            %   result = earthline.Limit.dalziel_current(body_mass, duration)
            result = earthline.internal.gateway('limit_new_dalziel_current', varargin{:});
            result = earthline.Limit(result);
        end
        function result = dalziel_voltage(varargin)
            %DALZIEL_VOLTAGE The voltage that drives Dalziel's current through a body of this resistance, ohm.
            %   result = earthline.Limit.dalziel_voltage(body_mass, duration, body_resistance)
            result = earthline.internal.gateway('limit_new_dalziel_voltage', varargin{:});
            result = earthline.Limit(result);
        end
    end
end
