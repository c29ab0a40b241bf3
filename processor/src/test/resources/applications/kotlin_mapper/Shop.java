// uses: org.jetbrains.kotlin:kotlin-stdlib:2.3.21 org.jetbrains.kotlin:kotlin-reflect:2.3.21 org.jetbrains.kotlinx:kotlinx-coroutines-reactor
//[3] // uses: com.fasterxml.jackson.module:jackson-module-kotlin
//[4] // uses: tools.jackson.module:jackson-module-kotlin
