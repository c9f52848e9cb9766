/* What the JNI functions share: errors, strings, and a macro for each common shape of C function. */

#ifndef MSPACS_JNI_GLUE_H
#define MSPACS_JNI_GLUE_H

#include <jni.h>
#include <mspacs.h>
#include <stdbool.h>

/* Written by `javac -h`, so that the compiler holds each function to its Java declaration. */
#include "mspacs_Native.h"

/* Throws the library's last error unless `result` is MSPACS_OK, and says whether it is. */
bool check(JNIEnv *env, mspacs_result result);

/* Strings cross as real UTF-8 in byte arrays; JNI's own form would break emoji. NULL gives null. */
jbyteArray to_bytes(JNIEnv *env, const char *text);

/* Checks the call that wrote `*text`, and then converts and frees that. */
jbyteArray take_text(JNIEnv *env, mspacs_result result, char **text);

/* Moves `*text` into an array of byte arrays, or only frees it if an exception is pending. */
void store_text(JNIEnv *env, jobjectArray texts, jsize index, char **text);

#define JNI(type, name, ...) JNIEXPORT type JNICALL Java_mspacs_Native_##name(JNIEnv *env, jclass cls, __VA_ARGS__)
#define JNI_WITHOUT_ARGUMENTS(type, name) JNIEXPORT type JNICALL Java_mspacs_Native_##name(JNIEnv *env, jclass cls)

#define POINTER(handle) ((void *)(intptr_t)(handle))
#define HANDLE(pointer) ((jlong)(intptr_t)(pointer))

/* Checks `call`, which sees the array's content as `text`, or NULL for null. */
#define WITH_TEXT(array, call)                                                      \
    do {                                                                            \
        void *text = array ? (*env)->GetByteArrayElements(env, array, NULL) : NULL; \
        if (array && !text) break;                                                  \
        check(env, call);                                                           \
        if (array) (*env)->ReleaseByteArrayElements(env, array, text, JNI_ABORT);   \
    } while (0)

/* Checks `call`, which sees a primitive array as `items` and `length`, and may fill it. */
#define WITH_ITEMS(Type, array, call)                                     \
    do {                                                                  \
        uint32_t length = (uint32_t)(*env)->GetArrayLength(env, array);   \
        void *items = (*env)->Get##Type##ArrayElements(env, array, NULL); \
        if (!items) break;                                                \
        check(env, call);                                                 \
        (*env)->Release##Type##ArrayElements(env, array, items, 0);       \
    } while (0)

#define NEW(name, type, function)        \
    JNI_WITHOUT_ARGUMENTS(jlong, name) { \
        type *made = NULL;               \
        check(env, function(&made));     \
        return HANDLE(made);             \
    }

#define FREE(name, function) \
    JNI(void, name, jlong handle) { function(POINTER(handle)); }

#define RUN(name, function) \
    JNI(void, name, jlong handle) { check(env, function(POINTER(handle))); }

#define GET(name, type, function) \
    JNI(type, name, jlong handle) { return (type)function(POINTER(handle)); }

#define SET(name, type, function) \
    JNI(void, name, jlong handle, type value) { check(env, function(POINTER(handle), value)); }

#define GET_AT(name, type, c_type, function)                  \
    JNI(type, name, jlong handle, jint index) {               \
        c_type value = 0;                                     \
        check(env, function(POINTER(handle), index, &value)); \
        return (type)value;                                   \
    }

#define SET_AT(name, type, function) \
    JNI(void, name, jlong handle, jint index, type value) { check(env, function(POINTER(handle), index, value)); }

#define GET_TEXT(name, function)                                        \
    JNI(jbyteArray, name, jlong handle) {                               \
        char *text = NULL;                                              \
        return take_text(env, function(POINTER(handle), &text), &text); \
    }

#define GET_TEXT_AT(name, function)                                            \
    JNI(jbyteArray, name, jlong handle, jint index) {                          \
        char *text = NULL;                                                     \
        return take_text(env, function(POINTER(handle), index, &text), &text); \
    }

#define SET_TEXT(name, function) \
    JNI(void, name, jlong handle, jbyteArray value) { WITH_TEXT(value, function(POINTER(handle), text)); }

#define SET_TEXT_AT(name, function)                               \
    JNI(void, name, jlong handle, jint index, jbyteArray value) { \
        WITH_TEXT(value, function(POINTER(handle), index, text)); \
    }

#define SET_NAMED(name, function)                                  \
    JNI(void, name, jlong handle, jbyteArray key, jdouble value) { \
        WITH_TEXT(key, function(POINTER(handle), text, value));    \
    }

#define LOOK_UP(name, c_type, function)                          \
    JNI(jint, name, jlong handle, jbyteArray key) {              \
        c_type found = 0;                                        \
        WITH_TEXT(key, function(POINTER(handle), text, &found)); \
        return (jint)found;                                      \
    }

#define FILL(name, type, Type, function) \
    JNI(void, name, jlong handle, type array) { WITH_ITEMS(Type, array, function(POINTER(handle), items, length)); }

#define LINK(name, function) \
    JNI(void, name, jlong handle, jlong other) { check(env, function(POINTER(handle), POINTER(other))); }

#define COPY_INSTANCE(name, function)                 \
    JNI(jlong, name, jlong handle) {                  \
        mspacs_instance *copy = NULL;                 \
        check(env, function(POINTER(handle), &copy)); \
        return HANDLE(copy);                          \
    }

#endif
