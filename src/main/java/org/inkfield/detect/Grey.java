package org.inkfield.detect;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;

/** A picture in 256 greys. Its rows run upwards, as a page's coordinates do. */
final class Grey {
    private static final double MOST_SKEW = Math.toRadians(6);

    final int width;
    final int height;
    final byte[] pixels;

    private Grey(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new byte[width * height];
    }

    /** Weighs the weakest component too, as {@link Shades#lightness} does. */
    static Grey of(BufferedImage picture) {
        int[] rgb = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        var grey = new Grey(picture.getWidth(), picture.getHeight());
        for (int y = 0; y < grey.height; y++) {
            for (int x = 0, from = (grey.height - 1 - y) * grey.width; x < grey.width; x++) {
                int pixel = rgb[from + x];
                int green = pixel >> 8 & 0xFF;
                grey.pixels[y * grey.width + x] =
                        (byte) ((green + Math.min(green, Math.min(pixel >> 16 & 0xFF, pixel & 0xFF))) / 2);
            }
        }
        return grey;
    }

    /** Beyond the sides, the outermost pixels go on. */
    int at(int x, int y) {
        return pixels[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))] & 0xFF;
    }

    /** Returns the angle, anticlockwise in radians, along which the ink lines up best. */
    double skew() {
        int[] edges = IntStream.range(0, (pixels.length - 2 * width) / 5)
                .map(i -> 5 * i)
                .filter(i -> (pixels[i + 2 * width] & 0xFF) - (pixels[i] & 0xFF) > 48)
                .toArray();
        double best = 0;
        double most = alignment(edges, 0);
        for (double reach = MOST_SKEW, step = reach / 30; step > 1e-4; reach = step, step /= 4) {
            for (double angle = best - reach, last = best + reach; angle <= last; angle += step) {
                double alignment = alignment(edges, angle);
                best = alignment > most ? angle : best;
                most = Math.max(most, alignment);
            }
        }
        return best;
    }

    private double alignment(int[] edges, double angle) {
        int[] rows = new int[height + 2 * width];
        double slope = Math.tan(angle);
        for (int edge : edges) {
            int y = edge / width;
            rows[(int) (y + width + 0.5 - slope * (edge - y * width))]++;
        }
        return Arrays.stream(rows).mapToDouble(count -> (double) count * count).sum();
    }

    /** Turns the picture about its middle, so that what ran at this angle is level. */
    Grey levelled(double angle) {
        var level = new Grey(width, height);
        byte paper = (byte) median(i -> pixels[i] & 0xFF);
        int cos = (int) (65536 * Math.cos(angle));
        int sin = (int) (65536 * Math.sin(angle));
        for (int y = 0; y < height; y++) {
            int u = (width << 15) - width / 2 * cos - (y - height / 2) * sin;
            int v = (height << 15) - width / 2 * sin + (y - height / 2) * cos;
            for (int x = 0; x < width; x++, u += cos, v += sin) {
                int i = (v >> 16) * width + (u >> 16);
                if (u < 0 || v < 0 || u >> 16 >= width - 1 || v >> 16 >= height - 1) {
                    level.pixels[y * width + x] = paper;
                    continue;
                }
                int right = u >> 8 & 0xFF;
                int low = (pixels[i] & 0xFF) * (256 - right) + (pixels[i + 1] & 0xFF) * right;
                int high = (pixels[i + width] & 0xFF) * (256 - right) + (pixels[i + width + 1] & 0xFF) * right;
                level.pixels[y * width + x] = (byte) ((low * 256 + (high - low) * (v >> 8 & 0xFF)) >> 16);
            }
        }
        return level;
    }

    /** Returns the means of squares of three by three pixels. */
    Grey third() {
        var small = new Grey(Math.max(1, width / 3), Math.max(1, height / 3));
        for (int y = 0; y < height / 3; y++) {
            for (int x = 0; x < width / 3; x++) {
                int sum = 0;
                for (int row = 0, i = 3 * (y * width + x); row < 3; row++, i += width) {
                    sum += (pixels[i] & 0xFF) + (pixels[i + 1] & 0xFF) + (pixels[i + 2] & 0xFF);
                }
                small.pixels[y * small.width + x] = (byte) (sum / 9);
            }
        }
        return small;
    }

    /** Returns the picture without whatever is dark and narrower than twice the reach. */
    Grey closed(int reach) {
        return spread(reach, true).spread(reach, false);
    }

    /** Gives each pixel the lightest grey within reach, or the darkest. */
    Grey spread(int reach, boolean light) {
        Grey result = this;
        for (int done = 0, step = 1; done < reach; done += step, step = Math.min(2 * done + 1, reach - done)) {
            result = result.spread(step, 0, light).spread(0, step, light);
        }
        return result;
    }

    private Grey spread(int dx, int dy, boolean light) {
        var next = new Grey(width, height);
        int flip = light ? 0 : 0xFF;
        for (int y = 0; y < height; y++) {
            int low = Math.max(0, y - dy) * width;
            int high = Math.min(height - 1, y + dy) * width;
            for (int x = 0; x < width; x++) {
                int before = (pixels[low + Math.max(0, x - dx)] ^ flip) & 0xFF;
                int after = (pixels[high + Math.min(width - 1, x + dx)] ^ flip) & 0xFF;
                int own = (pixels[y * width + x] ^ flip) & 0xFF;
                next.pixels[y * width + x] = (byte) (Math.max(own, Math.max(before, after)) ^ flip);
            }
        }
        return next;
    }

    /** Returns a Netpbm file of the print on clean white paper, without what is in some boxes, given in points. */
    byte[] toPgm(List<Box> hidden) {
        byte[] head = ("P5 " + width + " " + height + " 255\n").getBytes(StandardCharsets.US_ASCII);
        byte[] file = Arrays.copyOf(head, head.length + pixels.length);
        Grey ground = third().closed(3);
        for (int y = 0; y < height; y++) {
            for (int x = 0, row = file.length - (y + 1) * width; x < width; x++) {
                file[row + x] = (byte) Math.min(255, 300 * at(x, y) / (1 + ground.at(x / 3, y / 3)));
            }
        }
        for (Box each : hidden) {
            Box box = Matrix.scaling(Ink.SCALE, Ink.SCALE).apply(each).intersection(new Box(0, 0, width, height));
            for (int y = (int) box.y(); y < (int) box.top() && box.width() > 0; y++) {
                int row = file.length - (y + 1) * width;
                Arrays.fill(file, row + (int) box.x(), row + (int) box.right(), (byte) 255);
            }
        }
        return file;
    }

    /** Returns the usual difference between near pixels, which on a page that is mostly paper is its noise. */
    int noise() {
        return median(i -> Math.abs((pixels[i] & 0xFF) - (pixels[i + 3] & 0xFF)));
    }

    private int median(IntUnaryOperator sample) {
        int count = (pixels.length - 3) / 101;
        return IntStream.range(0, count)
                .map(i -> sample.applyAsInt(101 * i))
                .sorted()
                .skip(count / 2)
                .findFirst()
                .orElse(0);
    }
}
