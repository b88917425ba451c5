package org.micropotts.engine.input.image;

import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadProgressListener;
import org.micropotts.api.Progress;

/** Passes on how far an image reader has got. */
record DecodingProgress(String stage, Progress progress) implements IIOReadProgressListener {
    @Override
    public void imageProgress(ImageReader source, float percent) {
        progress.report(stage, percent / 100);
    }

    @Override
    public void sequenceStarted(ImageReader source, int first) {}

    @Override
    public void sequenceComplete(ImageReader source) {}

    @Override
    public void imageStarted(ImageReader source, int image) {}

    @Override
    public void imageComplete(ImageReader source) {}

    @Override
    public void thumbnailStarted(ImageReader source, int image, int thumbnail) {}

    @Override
    public void thumbnailProgress(ImageReader source, float percent) {}

    @Override
    public void thumbnailComplete(ImageReader source) {}

    @Override
    public void readAborted(ImageReader source) {}
}
