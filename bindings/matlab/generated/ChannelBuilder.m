classdef ChannelBuilder < earthline.internal.Handle
%CHANNELBUILDER Gathers a channel. Spans go in order from the sending end, and all else in any order. Tower 0 is at the
%   sending end, and tower k follows k spans. At each tower the ground wires, which are the earthed wires,
%   are bonded together and earthed through the footing. `Channel` checks the whole.
%
%   result = earthline.ChannelBuilder(tower)
%     Starts a channel along a line of these towers.
%
%   self.add_spans(lengths)
%     Adds spans of these lengths, m.
%
%   self.add_equal_spans(count, length)
%     Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number.
%
%   self.set_footing(footing)
%     Sets the footing of every tower that is not given its own.
%
%   self.set_footing_at(tower, footing)
%     Sets the footing of one tower. Two for the same tower are an error. Indexes count from 1 here, so add 1
%     to any that the text gives for `tower`.
%
%   self.set_insulated(wire)
%     Insulates a ground wire from every tower at which it is not expressly bonded.
%
%   self.set_insulated_at(tower, wire)
%     Insulates a ground wire from one tower. Indexes count from 1 here, so add 1 to any that the text gives
%     for `tower`.
%
%   self.set_bonded_at(tower, wire)
%     Bonds an insulated ground wire to one tower. Indexes count from 1 here, so add 1 to any that the text
%     gives for `tower`.
%
%   self.add_cut_at(tower, wire)
%     Breaks a ground wire just past a tower, so that it starts the next span open. Indexes count from 1 here,
%     so add 1 to any that the text gives for `tower`.
%
%   self.add_transposition_at(tower, phases)
%     At a tower, moves each of the phases to the place of the next, and the last to the place of the first. A
%     phase keeps its name all along the line. Indexes count from 1 here, so add 1 to any that the text gives
%     for `tower`.
%
%   self.set_coupling(end, coupling)
%     Sets the equipment at an end, one of the End constants. `end` is 'sending' or 'receiving'.
%
%   result = self.build()
%     Makes the earthline.Channel.

% bindings/generator writes this file from earthline.h. Do not edit it.
    methods
        function self = ChannelBuilder(varargin)
            self.own('channel_builder_new', varargin);
        end
        function varargout = add_spans(self, varargin)
            %ADD_SPANS Adds spans of these lengths, m.
            %   self.add_spans(lengths)
            earthline.internal.gateway('channel_builder_add_spans', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_equal_spans(self, varargin)
            %ADD_EQUAL_SPANS Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number.
            %   self.add_equal_spans(count, length)
            earthline.internal.gateway('channel_builder_add_equal_spans', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_footing(self, varargin)
            %SET_FOOTING Sets the footing of every tower that is not given its own.
            %   self.set_footing(footing)
            earthline.internal.gateway('channel_builder_set_footing', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_footing_at(self, varargin)
            %SET_FOOTING_AT Sets the footing of one tower. Two for the same tower are an error.
            %   self.set_footing_at(tower, footing)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower`.
            earthline.internal.gateway('channel_builder_set_footing_at', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_insulated(self, varargin)
            %SET_INSULATED Insulates a ground wire from every tower at which it is not expressly bonded.
            %   self.set_insulated(wire)
            earthline.internal.gateway('channel_builder_set_insulated', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_insulated_at(self, varargin)
            %SET_INSULATED_AT Insulates a ground wire from one tower.
            %   self.set_insulated_at(tower, wire)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower`.
            earthline.internal.gateway('channel_builder_set_insulated_at', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_bonded_at(self, varargin)
            %SET_BONDED_AT Bonds an insulated ground wire to one tower.
            %   self.set_bonded_at(tower, wire)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower`.
            earthline.internal.gateway('channel_builder_set_bonded_at', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_cut_at(self, varargin)
            %ADD_CUT_AT Breaks a ground wire just past a tower, so that it starts the next span open.
            %   self.add_cut_at(tower, wire)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower`.
            earthline.internal.gateway('channel_builder_add_cut_at', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = add_transposition_at(self, varargin)
            %ADD_TRANSPOSITION_AT At a tower, moves each of the phases to the place of the next, and the last to the place of the first. A
            %   phase keeps its name all along the line.
            %   self.add_transposition_at(tower, phases)
            %   Indexes count from 1 here, so add 1 to any that the text gives for `tower`.
            earthline.internal.gateway('channel_builder_add_transposition_at', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function varargout = set_coupling(self, varargin)
            %SET_COUPLING Sets the equipment at an end, one of the End constants.
            %   self.set_coupling(end, coupling)
            %   `end` is 'sending' or 'receiving'.
            earthline.internal.gateway('channel_builder_set_coupling', self, varargin{:});
            varargout(1:nargout) = {self};
        end
        function result = build(self, varargin)
            %BUILD Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays
            %   usable.
            result = earthline.Channel(self, varargin{:});
        end
    end
end
