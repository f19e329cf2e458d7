function build(prefix)
%BUILD Builds the package +earthline in this folder, from the library that `packaging/install PREFIX` installed.
%   Then put this folder on the path, and see HELP EARTHLINE.FIT_SOIL and its neighbours.
sources = fullfile(prefix, 'share', 'earthline', 'matlab');
if ~exist(sources, 'dir')
    error('earthline:build', '%s is missing; run packaging/install again', sources);
end
addpath(sources);
restore = onCleanup(@() rmpath(sources));
build_earthline('folder', fileparts(mfilename('fullpath')));
end
