function folder = build_earthline(varargin)
%BUILD_EARTHLINE Builds the package +earthline, and puts it on the path.
%   FOLDER = BUILD_EARTHLINE() needs Cargo and a C compiler. Add FOLDER to the path in later sessions.
%   Options are pairs of a name and a value:
%     'folder'    where the package goes. The default is the folder toolbox beside this file.
%     'library'   a static library that is already built, in place of running Cargo
%     'flags'     a cell array of further options for MEX, such as {'-R2018a'}
here = fileparts(mfilename('fullpath'));
options = struct('folder', fullfile(here, 'toolbox'), 'library', '', 'flags', {{}});
for k = 1:2:nargin
    if k == nargin || ~isfield(options, varargin{k})
        error('earthline:invalidInput', 'the options are folder, library and flags, each with a value');
    end
    options.(varargin{k}) = varargin{k + 1};
end
is_octave = exist('OCTAVE_VERSION', 'builtin') ~= 0;
[include, library] = library_for(here, char(options.library), is_octave);

folder = char(options.folder);
package = fullfile(folder, '+earthline');
internal = fullfile(package, '+internal');
copy_functions(fullfile(here, '+earthline'), package);
copy_functions(fullfile(here, 'generated'), package);
copy_functions(fullfile(here, '+earthline', '+internal'), internal);

runtime = fullfile(fileparts(here), 'runtime');
sources = [files(fullfile(here, 'src'), '*.c'), files(runtime, '*.c'), files(fullfile(runtime, 'generated'), '*.c')];
if ispc
    system_libraries = {'-lntdll', '-luserenv', '-lws2_32', '-ldbghelp', '-ladvapi32', '-lbcrypt'};
else
    system_libraries = {'-lm', '-lpthread', '-ldl'};
end
if is_octave
    output = {'-o', fullfile(internal, 'gateway')};
else
    output = {'-outdir', internal, '-output', 'gateway'};
end
mex(options.flags{:}, output{:}, ['-I' include], ['-I' runtime], sources{:}, library, system_libraries{:});
addpath(folder);
end

% This file lies in bindings/matlab of a checkout, or in share/earthline/matlab of an installed prefix.
function [include, library] = library_for(here, library, is_octave)
root = fileparts(fileparts(here));
is_checkout = exist(fullfile(root, 'Cargo.toml'), 'file') ~= 0;
if ~is_checkout
    root = fileparts(root);
end
include = fullfile(root, 'include');
if ~isempty(library)
    return
end
place = fullfile(root, 'lib');
if is_checkout
    place = cargo_build(root, is_octave);
end
found = [files(place, 'libearthline.a'), files(place, 'earthline.lib')];
if isempty(found)
    error('earthline:build', 'there is no static library in %s', place);
end
library = found{1};
end

function place = cargo_build(root, is_octave)
% On Windows the library must suit the C compiler, which is MinGW in Octave and often in MATLAB.
target = '';
if ispc && (is_octave || ~isempty(regexpi(mex.getCompilerConfigurations('C', 'Selected').ShortName, 'mingw', 'once')))
    target = 'x86_64-pc-windows-gnu';
end
built = getenv('CARGO_TARGET_DIR');
if isempty(built)
    built = fullfile(root, 'target');
end
command = sprintf('cargo build --release --locked --lib --manifest-path "%s"', fullfile(root, 'Cargo.toml'));
if ~isempty(target)
    command = [command ' --target ' target];
end
if system(command) ~= 0
    error('earthline:build', 'this failed: %s', command);
end
place = fullfile(built, target, 'release');
end

function paths = files(folder, pattern)
listed = dir(folder);
names = {listed.name};
names = names(~cellfun(@isempty, regexp(names, ['^' regexptranslate('wildcard', pattern) '$'], 'once')));
paths = cellfun(@(name) fullfile(folder, name), names, 'UniformOutput', false);
end

function copy_functions(from, to)
if ~exist(to, 'dir')
    mkdir(to);
end
copyfile(fullfile(from, '*.m'), to, 'f');
end
