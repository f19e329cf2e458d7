//! All integration tests, in one binary because each binary is slow to link.

mod c_abi;
mod cable;
mod carrier;
mod circuit;
mod conductor;
mod earth;
mod fault;
mod finite;
mod grounding;
mod induction;
mod layered;
mod layers;
mod limits;
mod line;
mod overhead;
mod railway;
mod reference_line;
mod reference_route;
mod support;
mod survey;
mod telecom;
mod transient;
mod uncertainty;
mod wideband;
