import javax.microedition.m3g.*;

class Scene {
    private static final short[] POSITIONS = {
        0, 0, 10,   10, 0, 0,   0, 10, 0,   0, -10, 0,   -10, 0, 0,   0, 0, 10,
        0, -10, 0,  10, 0, 0,   0, 0, 10,
    };
    private static final short[] REGULAR_NORMALS = {
        0, 0, 10,   10, 0, 0,   0, 10, 0,   0, -10, 0,   -10, 0, 0,   0, 0, 10,
        1, -1, 1,   1, -1, 1,   1, -1, 1,
    };
    private static final short[] ODD_NORMALS = {
        0, 1, 1,    -1, 0, 0,   1, 0, 1,    0, 1, -1,    -1, 0, 0,    1, 1, 1,
        -1, 1, 1,   1, -1, 1,   1, 1, -1,
    };

    final String caption;
    private final VertexBuffer vertices = new VertexBuffer();
    private final IndexBuffer triangles;
    private final Appearance appearance = new Appearance();
    private final Background background = new Background();
    private final Camera camera = new Camera();
    private final Transform cameraPlace;

    static Scene[] createAll(float aspect) {
        return new Scene[] {
            new Scene("Two sides", aspect, new int[] {6}, null),
            new Scene("Three sides", aspect, new int[] {6, 3}, null),
            new Scene("Lit, regular normals", aspect, new int[] {6, 3}, REGULAR_NORMALS),
            new Scene("Lit, odd normals", aspect, new int[] {6, 3}, ODD_NORMALS),
        };
    }

    private Scene(String caption, float aspect, int[] strips, short[] normals) {
        this.caption = caption;
        vertices.setPositions(vectors(POSITIONS), 1, null);
        vertices.setDefaultColor(0xffffff);
        triangles = new TriangleStripArray(0, strips);
        background.setColor(0x000000);
        camera.setPerspective(60, aspect, 1, 1000);
        cameraPlace = along(normals == null ? 100 : 25);

        if (normals == null) {
            PolygonMode polygonMode = new PolygonMode();
            polygonMode.setShading(PolygonMode.SHADE_FLAT);
            appearance.setPolygonMode(polygonMode);
        } else {
            Material material = new Material();
            material.setShininess(100);
            appearance.setMaterial(material);
            vertices.setNormals(vectors(normals));
        }
    }

    void render(Graphics3D g3d, Transform turn) {
        Light light = new Light();
        light.setMode(Light.OMNI);
        light.setIntensity(2);
        g3d.clear(background);
        g3d.resetLights();
        g3d.addLight(light, along(50));
        g3d.setCamera(camera, cameraPlace);
        g3d.render(vertices, triangles, appearance, turn);
    }

    private static VertexArray vectors(short[] values) {
        VertexArray array = new VertexArray(values.length / 3, 3, 2);
        array.set(0, values.length / 3, values);
        return array;
    }

    private static Transform along(float z) {
        Transform transform = new Transform();
        transform.postTranslate(0, 0, z);
        return transform;
    }
}
