/* An emulated register lives on the stack, so each thread gets more than it asks for. The linker
 * sends every call of pthread_attr_setstacksize through here. */
#include <pthread.h>

int __real_pthread_attr_setstacksize(pthread_attr_t *attributes, size_t bytes);
int __wrap_pthread_attr_setstacksize(pthread_attr_t *attributes, size_t bytes);

int __wrap_pthread_attr_setstacksize(pthread_attr_t *attributes, size_t bytes) {
    return __real_pthread_attr_setstacksize(attributes, 8 * bytes);
}
