package dev.locus.web;

import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Where the API is. */
public final class Api {
    public static final String JOBS = "/api/v1/jobs";
    public static final String DATASETS = "/api/v1/datasets";
    public static final String PREDICTIONS = "/api/v1/predictions";

    private Api() {}

    /** The address of a new job or dataset as the client sees it, which behind a gateway is not the server's own. */
    static String locationOf(Call call, String collection, String id) {
        return ServletUriComponentsBuilder.fromContextPath(call.request())
                .path(collection + "/" + id)
                .build()
                .toUriString();
    }
}
