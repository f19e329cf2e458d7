//! Entering a channel.

use super::channel::earthline_channel;
use super::coupling::earthline_coupling;
use super::{earthline_footing, end_of, footing_of};
use crate::carrier::{Channel, ChannelBuilder};
use crate::ffi::overhead::earthline_tower;
use crate::ffi::prelude::*;

/// Gathers a channel. Spans go in order from the sending end, and all else in any order. Tower 0 is at the
/// sending end, and tower k follows k spans. At each tower the ground wires, which are the earthed wires,
/// are bonded together and earthed through the footing. `earthline_channel_new` checks the whole.
pub struct earthline_channel_builder(Option<ChannelBuilder>);

unsafe fn extend(
    builder: *mut earthline_channel_builder,
    step: impl FnOnce(ChannelBuilder) -> ChannelBuilder,
) -> Outcome {
    update(&mut unsafe { borrow_mut(builder, "builder") }?.0, |builder| builder.map(step))
}

exports!(
    /// Starts a channel along a line of these towers.
    fn earthline_channel_builder_new(tower: &earthline_tower, out: New<earthline_channel_builder>) {
        out.give(earthline_channel_builder(Some(Channel::builder(&tower.0))))
    }

    /// Adds `count` spans of these lengths, m.
    fn earthline_channel_builder_add_spans(builder: *mut earthline_channel_builder, lengths: *const f64, count: usize) {
        let lengths = array(lengths, count, "lengths")?;
        extend(builder, |builder| builder.spans(lengths))
    }

    /// Adds `count` spans of one length, m. Their cost grows only as the logarithm of their number.
    fn earthline_channel_builder_add_equal_spans(builder: *mut earthline_channel_builder, count: usize, length: f64) {
        extend(builder, |builder| builder.equal_spans(count, length))
    }

    /// Sets the footing of every tower that is not given its own.
    fn earthline_channel_builder_set_footing(
        builder: *mut earthline_channel_builder,
        footing: *const earthline_footing,
    ) {
        let footing = footing_of(footing, "footing")?;
        extend(builder, |builder| builder.footing(footing))
    }

    /// Sets the footing of one tower. Two for the same tower are an error.
    fn earthline_channel_builder_set_footing_at(
        builder: *mut earthline_channel_builder,
        tower: usize,
        footing: *const earthline_footing,
    ) {
        let footing = footing_of(footing, "footing")?;
        extend(builder, |builder| builder.footing_at(tower, footing))
    }

    /// Insulates a ground wire from every tower at which it is not expressly bonded.
    fn earthline_channel_builder_set_insulated(builder: *mut earthline_channel_builder, wire: &str) {
        extend(builder, |builder| builder.insulated(wire))
    }

    /// Insulates a ground wire from one tower.
    fn earthline_channel_builder_set_insulated_at(builder: *mut earthline_channel_builder, tower: usize, wire: &str) {
        extend(builder, |builder| builder.insulated_at(tower, wire))
    }

    /// Bonds an insulated ground wire to one tower.
    fn earthline_channel_builder_set_bonded_at(builder: *mut earthline_channel_builder, tower: usize, wire: &str) {
        extend(builder, |builder| builder.bonded_at(tower, wire))
    }

    /// Breaks a ground wire just past a tower, so that it starts the next span open.
    fn earthline_channel_builder_add_cut_at(builder: *mut earthline_channel_builder, tower: usize, wire: &str) {
        extend(builder, |builder| builder.cut_at(tower, wire))
    }

    /// At a tower, moves each of `count` phases to the place of the next, and the last to the place of the first.
    /// A phase keeps its name all along the line.
    fn earthline_channel_builder_add_transposition_at(
        builder: *mut earthline_channel_builder,
        tower: usize,
        phases: *const *const c_char,
        count: usize,
    ) {
        let phases = texts(phases, count, "phases")?;
        extend(builder, |builder| builder.transposition_at(tower, &phases))
    }

    /// Sets the equipment at an end, one of the `EARTHLINE_END_` constants.
    fn earthline_channel_builder_set_coupling(
        builder: *mut earthline_channel_builder,
        end: i32,
        coupling: &earthline_coupling,
    ) {
        let (end, coupling) = (end_of(end)?, coupling.0.clone());
        extend(builder, |builder| builder.coupling(end, coupling))
    }

    /// Frees a channel builder.
    fn earthline_channel_builder_free(builder: *mut earthline_channel_builder);

    /// Checks the builder's channel, of up to a million spans and 64 phases and ground wires. The builder stays usable.
    fn earthline_channel_new(builder: &earthline_channel_builder, out: New<earthline_channel>) {
        let builder = builder.0.as_ref().expect("a builder is put back after each step");
        out.give(earthline_channel(builder.build()?))
    }
);
