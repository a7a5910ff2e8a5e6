# Octave wants a file for each method of a class. Most methods of besselk_quad only hand their name
# and inputs to one function, so their files are written here; inst/@besselk_quad has the rest.
# QUAD_METHODS_BY_F lists those that go to F: the oct-file, or a function in the private folder.
QUAD_METHODS_BY___besselk_quad__ = plus minus times rdivide power uminus mtimes \
    real imag abs angle arg conj exp log sqrt sin cos tan sinh cosh tanh \
    eq ne lt gt le ge isnan isinf isfinite sum prod cumsum cumprod double cellstr
QUAD_METHODS_BY_on_shape = size numel ndims length rows columns isempty size_equal
QUAD_METHODS_BY_on_words = reshape transpose permute squeeze repmat vec resize diag tril triu
QUAD_METHODS_BY_on_all_words = horzcat vertcat cat
QUAD_METHODS_BY_on_truth = logical not and or any all find nnz
QUAD_METHODS_BY_on_ranks = max min cummax cummin sort

# Octave itself refuses the rest. For these it would give a message without the function's name, or
# a wrong answer, or an answer in double.
QUAD_METHODS_BY_refuse = accumarray beta betainc center cond conv conv2 cosint diff dot ellipj eps \
    expint expm factorial fft fft2 fftn filter gammainc gammaincinv gls gradient ifft ifft2 ifftn \
    interp1 isdefinite ismember issorted kron linspace lookup mat2cell mat2str median nchoosek \
    norm nzmax ols ones pinv poly polyval quantile rcond rescale roots sign sinc sinint sortrows \
    sqrtm std toeplitz var zeros zscore

QUAD_METHOD_KINDS = __besselk_quad__ on_shape on_words on_all_words on_truth on_ranks refuse
QUAD_METHODS_STAMP = $(BUILD)/octave-objects/quad_methods.stamp

# $(call write_quad_methods,F)
write_quad_methods = for name in $(QUAD_METHODS_BY_$(1)); do printf '%s\n' \
    "\#\# See \"help besselk_quad\"." "" \
    "function varargout = $$name (varargin)" \
    "  [varargout{1:max(nargout, 1)}] = $(1) (\"$$name\", varargin{:});" \
    "endfunction" > $(OCTAVE_BUILD)/@besselk_quad/$$name.m || exit; done;

$(QUAD_METHODS_STAMP): bindings/octave/quad_methods.mk $(OCTAVE_BUILD)/@besselk_quad/besselk_quad.m
	$(call step,write)$(foreach kind,$(QUAD_METHOD_KINDS),$(call write_quad_methods,$(kind)))
	@mkdir -p $(@D) && touch $@
