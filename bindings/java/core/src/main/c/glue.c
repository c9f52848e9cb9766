#include "glue.h"

#include <string.h>

bool check(JNIEnv *env, mspacs_result result) {
    if (result == MSPACS_OK) return true;
    /* Each step that gives NULL has left an exception of its own. */
    jbyteArray message = to_bytes(env, mspacs_last_error());
    jclass type = message ? (*env)->FindClass(env, "mspacs/MspacsException") : NULL;
    jmethodID constructor = type ? (*env)->GetMethodID(env, type, "<init>", "(I[B)V") : NULL;
    jobject exception = constructor ? (*env)->NewObject(env, type, constructor, (jint)result, message) : NULL;
    if (exception) (*env)->Throw(env, exception);
    return false;
}

jbyteArray to_bytes(JNIEnv *env, const char *text) {
    if (!text) return NULL;
    size_t length = strlen(text);
    /* Asking for too long an array makes the JVM throw. */
    jbyteArray bytes = (*env)->NewByteArray(env, length > INT32_MAX ? INT32_MAX : (jsize)length);
    if (bytes) (*env)->SetByteArrayRegion(env, bytes, 0, (jsize)length, (const jbyte *)text);
    return bytes;
}

jbyteArray take_text(JNIEnv *env, mspacs_result result, char **text) {
    jbyteArray bytes = check(env, result) ? to_bytes(env, *text) : NULL;
    mspacs_string_free(*text);
    return bytes;
}

void store_text(JNIEnv *env, jobjectArray texts, jsize index, char **text) {
    jbyteArray bytes = (*env)->ExceptionCheck(env) ? NULL : to_bytes(env, *text);
    if (bytes) (*env)->SetObjectArrayElement(env, texts, index, bytes);
    mspacs_string_free(*text);
}

JNI_WITHOUT_ARGUMENTS(jbyteArray, version) { return to_bytes(env, mspacs_version()); }
