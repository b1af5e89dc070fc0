en:
  presets:
    categories:
      category-surveillance:
        name: Surveillance
    fields:
      brand/wikidata:
        label: Brand Wikidata
      camera/angle:
        label: Tilt (Degrees Below Horizon)
        terms:
          - angle
          - pitch
      camera/direction:
        label: Camera Direction
        placeholder: 90 or NE or 338-23 or 90;270
        terms:
          - bearing
          - facing
          - heading
      camera/features:
        label: Camera Features
        options:
          nightvision: Night Vision
          microphone: Microphone
          wireless: Wireless
      camera/mount:
        label: Camera Mount
        options:
          pole:
            title: Pole
            description: A pole or post that carries no lamp or signal.
          wall: Wall
          ceiling: Ceiling
          street_lamp:
            title: Street Lamp
            description: The pole or arm of a street light.
          traffic_signals:
            title: Traffic Signals
            description: The pole or arm of a traffic light.
          gantry:
            title: Gantry
            description: A frame that spans the road.
          building:
            title: Building
            description: Some part of a building other than a wall, ceiling or roof.
          roof: Roof
          tree: Tree
          doorbell: Doorbell
          mast:
            title: Mast
            description: Taller than a pole, and often a lattice or held by wires.
          tower: Tower
          bridge: Bridge
          fence: Fence
          atm: ATM
      camera/recording:
        label: Records
      camera/type:
        label: Camera Type
        options:
          fixed:
            title: Fixed
            description: Always faces the same way.
          panning:
            title: Panning
            description: Visibly turns on its mount.
          dome:
            title: Dome
            description: Sits in a round housing, which may hide where it looks.
      contact/webcam_surveillance:
        label: Webcam URL
        placeholder: http://example.com/
      direction_surveillance:
        label: Direction
        placeholder: 90 or NE or 338-23 or 90;270
        terms:
          - bearing
          - facing
          - heading
      electricity:
        label: Power Supply
        terms:
          - electricity
          - solar panel
        options:
          solar:
            title: Solar
            description: Runs on a solar panel of its own.
          grid:
            title: Grid
            description: Wired to the mains.
      est_height:
        label: Estimated Height (Meters)
      manufacturer/wikidata_surveillance:
        label: Manufacturer Wikidata
      manufacturer_surveillance:
        label: Manufacturer
      model_surveillance:
        label: Model
      operator/short:
        label: Operator Abbreviation
      operator/wikidata:
        label: Operator Wikidata
      owner:
        label: Owner
      ref/sous-surveillance_net:
        label: Sous-Surveillance.net ID
      source/date:
        label: Source Date
      source/description:
        label: Source of Description
      source/position:
        label: Source of Position
      source/url:
        label: Source URL
      surveillance/brand:
        label: Device Brand
      surveillance/brand/wikidata:
        label: Device Brand Wikidata
      surveillance/manufacturer:
        label: Device Manufacturer
      surveillance/mount:
        label: Mount
        options:
          pole:
            title: Pole
            description: A pole or post that carries no lamp or signal.
          wall: Wall
          ceiling: Ceiling
          street_lamp:
            title: Street Lamp
            description: The pole or arm of a street light.
          traffic_signals:
            title: Traffic Signals
            description: The pole or arm of a traffic light.
          gantry:
            title: Gantry
            description: A frame that spans the road.
          building:
            title: Building
            description: Some part of a building other than a wall, ceiling or roof.
          roof: Roof
          tree: Tree
          doorbell: Doorbell
          mast:
            title: Mast
            description: Taller than a pole, and often a lattice or held by wires.
          tower: Tower
          bridge: Bridge
          fence: Fence
          atm: ATM
      surveillance/operator:
        label: Device Operator
      surveillance/signed:
        label: Announced by a Sign
      surveillance/type:
        label: Kind of Device
        options:
          camera:
            title: Camera
            description: Records or shows pictures of an area.
          ALPR:
            title: Automatic License Plate Reader
            description: Reads and logs the plates of passing vehicles. Not a speed or red-light camera.
          gunshot_detector:
            title: Gunshot Detector
            description: A microphone that listens for gunfire.
          guard:
            title: Guard
            description: A person who keeps watch here.
      surveillance/zone:
        label: Surveillance Zone
        options:
          traffic:
            title: Traffic
            description: Vehicles on a road.
          parking: Parking
          entrance:
            title: Entrance
            description: A door, a gate or a driveway.
          town:
            title: Town
            description: Streets and squares in general, not only their traffic.
          building: Building
          shop: Shop
          bank: Bank
          public_transport_platform: Public Transport Platform
          public_transport:
            title: Public Transport
            description: Stops, tracks or vehicles, not only a platform.
          station: Station
          park: Park
          residential: Residential Area
          parking_entrance: Parking Entrance
          gate: Gate
          atm: ATM
      surveillance_device:
        label: Public, Outdoor or Indoor
        options:
          public:
            title: Public
            description: Watches a public place, such as a street or a square.
          outdoor:
            title: Outdoor
            description: Watches private ground out of doors, such as a yard or a private parking lot.
          indoor:
            title: Indoor
            description: Watches the inside of a building.
          private:
            title: Private
            description: Watches a private place, indoors or out.
          webcam:
            title: Webcam
            description: Shows its pictures to everyone on the web.
      unsigned_ref/US/eff:
        label: EFF ID
      url:
        label: Related Web Page
      alt_name:
        label: Alternative Name
        terms:
          - aka
          - alias
          - also known as
          - nonstandard name
          - secondary name
      brand:
        label: Brand
      check_date:
        label: Last Checked Date
        terms:
          - last survey date
          - survey date
        placeholder: YYYY-MM-DD
      colour:
        label: Color
      description:
        label: Description
        terms:
          - summary
      ele_node:
        terms:
          - altitude
          - height
        label: Elevation (Meters)
      fixme:
        label: Fix Me
        terms:
          - help request
      height:
        label: Height (Meters)
      image:
        label: Image
        terms:
          - icon
          - image uri
          - photo
          - picture
        placeholder: https://example.com/photo.jpg
      indoor:
        label: Indoor
      layer:
        label: Layer
        placeholder: '0'
      level:
        label: Level
        terms:
          - building floor
          - deck
          - storey
          - story
      loc_name:
        label: Local Name
        terms:
          - colloquial name
          - common name
          - informal name
          - nickname
      location:
        label: Location
      mapillary:
        label: Mapillary Image ID
      material:
        label: Material
        options:
          wood: Wood
          concrete: Concrete
          metal: Metal
          steel: Steel
          stone: Stone
          plastic: Plastic
          brick: Brick
          reinforced_concrete: Reinforced Concrete
          granite: Granite
          bronze: Bronze
          aluminium: Aluminum
          brass: Brass
          rock: Rock
          sandstone: Sandstone
          soil: Soil, Earth
          glass: Glass
          marble: Marble
          iron: Iron
          dry_stone: Dry Stone
          limestone: Limestone
          adobe: Adobe
          sand: Sand
      name:
        label: Name
        terms:
          - label
          - title
        placeholder: Common name (if any)
      nat_name:
        label: National Name
      network:
        label: Network
      note:
        label: Note
        terms:
          - comment
      official_name:
        label: Official Name
        terms:
          - formal name
          - full name
          - legal name
      operator:
        label: Operator
      operator/type:
        label: Operator Type
      panoramax:
        label: Panoramax Image ID
      ref:
        label: Reference Code
      reg_name:
        label: Regional Name
      relation:
        label: Type
      short_name:
        label: Short Name
        terms:
          - abbreviation
          - acronym
          - initialism
      source:
        label: Sources
        options:
          survey: Survey
          local knowledge: Local Knowledge
          aerial imagery: Aerial Imagery
          gps: GPS
          streetlevel imagery: Street-Level Photos
          osm notes: OpenStreetMap Notes
      start_date:
        label: Start Date
        terms:
          - inception
        placeholder: YYYY-MM-DD
      support:
        label: Support
      survey/date:
        label: Last Survey Date
      website:
        label: Website
        terms:
          - internet presence
          - uri
          - url
          - webpage
        placeholder: https://example.com
      wikidata:
        label: Wikidata
      wikimedia_commons:
        label: Wikimedia Commons Page
        placeholder: File:Example.jpg
      wikipedia:
        label: Wikipedia
    presets:
      abandoned/man_made/surveillance:
        name: Abandoned Surveillance Device
      disused/man_made/surveillance:
        name: Disused Surveillance Device
        terms:
          - covered camera
          - deactivated
          - inactive
          - out of service
          - switched off
      man_made/surveillance:
        name: Surveillance
        aliases:
          - Surveillance Device
        terms:
          - monitoring
          - security
          - sensor
      man_made/surveillance/ALPR:
        name: Automatic License Plate Reader
        aliases:
          - ALPR
          - ANPR
          - LPR
          - License Plate Reader
          - Licence Plate Reader
          - Number Plate Reader
        terms:
          - automatic number plate recognition
          - car plate recognition
          - license plate camera
          - license plate recognition
          - plate scanner
      man_made/surveillance/camera:
        name: Surveillance Camera
        aliases:
          - Camera
          - CCTV
          - Security Camera
          - PTZ Camera
        terms:
          - closed-circuit television
          - dome camera
          - monitoring
          - ptz
          - video surveillance
          - webcam
      man_made/surveillance/camera/doorbell:
        name: Doorbell Camera
        aliases:
          - Video Doorbell
          - Ring Doorbell
        terms:
          - door camera
          - intercom
          - smart doorbell
      man_made/surveillance/guard:
        name: Security Guard
        aliases:
          - Guard
        terms:
          - sentry
          - watchman
      man_made/surveillance/gunshot_detector:
        name: Gunshot Detector
        aliases:
          - Gunfire Locator
        terms:
          - acoustic sensor
          - gunfire detection
          - microphone
          - raven
          - shot detection
      removed/man_made/surveillance:
        name: Removed Surveillance Device
      was/man_made/surveillance:
        name: Former Surveillance Device
      man_made/surveillance/ALPR/flock_safety:
        name: Flock Safety ALPR
        terms:
          - falcon
          - falcon flex
          - falcon lr
          - flock camera
          - flock group
          - flock safety license plate reader
          - sparrow
      man_made/surveillance/camera/flock_safety_condor:
        name: Flock Safety Condor Camera
        terms:
          - flock safety condor security camera
      man_made/surveillance/ALPR/motorola_solutions:
        name: Motorola Solutions ALPR
        aliases:
          - Vigilant ALPR
        terms:
          - l5f
          - l6q
          - motorola solutions license plate reader
          - motorola/vigilant
      man_made/surveillance/ALPR/genetec:
        name: Genetec ALPR
        terms:
          - autovu
          - autovu cr-h2
          - autovu sharp
          - autovu sharpv
          - cloudrunner
          - genetec license plate reader
      man_made/surveillance/ALPR/leonardo:
        name: Leonardo ALPR
        aliases:
          - ELSAG ALPR
        terms:
          - leonardo license plate reader
      man_made/surveillance/ALPR/axis_communications:
        name: Axis ALPR
        terms:
          - axis communications
          - axis license plate reader
          - q1800
      man_made/surveillance/ALPR/neology:
        name: Neology ALPR
        terms:
          - neology license plate reader
      man_made/surveillance/ALPR/rekor:
        name: Rekor ALPR
        terms:
          - rekor license plate reader
          - rekor systems
      man_made/surveillance/ALPR/avigilon:
        name: Avigilon ALPR
        terms:
          - avigilon license plate reader
      man_made/surveillance/ALPR/verkada:
        name: Verkada ALPR
        terms:
          - verkada license plate reader
      man_made/surveillance/ALPR/ubicquia:
        name: Ubicquia ALPR
        terms:
          - ubicquia license plate reader
      man_made/surveillance/ALPR/ekin:
        name: Ekin ALPR
        terms:
          - box spotter
          - ekin license plate reader
      man_made/surveillance/ALPR/axon:
        name: Axon ALPR
        terms:
          - axon enterprise
          - axon license plate reader
      man_made/surveillance/ALPR/kapsch:
        name: Kapsch ALPR
        terms:
          - kapsch license plate reader
      man_made/surveillance/ALPR/tattile:
        name: Tattile ALPR
        terms:
          - tattile license plate reader
      man_made/surveillance/gunshot_detector/shotspotter:
        name: ShotSpotter Gunshot Detector
        terms:
          - shot spotter
          - shotspotter gunfire locator
          - soundthinking
      area:
        name: Area
        terms:
          - polygon
        relation:
          role_labels:
            inner: Inner
            outer: Outer
      line:
        name: Line
        terms:
          - polyline
      point:
        name: Point
        terms:
          - node
          - other
          - vertex
          - vertices
      relation:
        name: Relation
